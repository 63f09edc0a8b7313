// Answers for the reference implementation: node reference.mjs FOLDER, where setup installed it.
// Each line of input is {"decode": text, "options": ...} or {"encode": value, "options": ...}.
// Each line of output is {"value": ...} or {"error": message}.
import { createInterface } from 'node:readline'
import { pathToFileURL } from 'node:url'

const toon = await import(pathToFileURL(`${process.argv[2]}/node_modules/@toon-format/toon/dist/index.mjs`))

for await (const line of createInterface({ input: process.stdin })) {
  const { decode, encode, options } = JSON.parse(line)
  try {
    console.log(JSON.stringify({ value: decode === undefined ? toon.encode(encode, options) : toon.decode(decode, options) }))
  } catch (error) {
    console.log(JSON.stringify({ error: error.message }))
  }
}
