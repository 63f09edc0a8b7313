package dev.holly.elixir;

import java.util.Random;

/** Generates expressions that are valid about half of the time, and hard either way. */
final class RandomElixir {
  private static final String[] LEAVES =
      ("a b f x? _y A A.B :a :+ :\"b\" nil true 1 0x1F 1_0.5e-3 ?a ?\\n &1 .. \"s\" 'c' \"\\u00e9\\x41\" ~r/a\\/b/i ~S(#{) é +/2 a.b a.b() a.\"q\" f() unquote_splicing(a) __MODULE__")
          .split(" ");
  private static final String[] INFIX =
      ("<- \\\\ when :: | = || ||| or && &&& and == != =~ === < >= |> <<< ~> <~> in not_in ^^^ // ++ -- <> .. + - * / ** = | when + - ..")
          .split(" ");
  private static final String[] PREFIX = {
    "-", "+", "!", "^", "not ", "~~~", "@", "@", "&", "- ", "@\n"
  };
  private static final String[] NOISE = {
    ",", ";", "\n", " ", "->", "=>", "do", "end", "(", ")", "[", "]", ".", "k: ", "\\\n", " #c\n",
    "%", ":", "else", "\"", "/"
  };

  /** In a shape, each capital stands for a part that {@link #part} makes. */
  private static final String[] SHAPES = {
    "EOE",
    "EOE",
    "EOE",
    "EOE",
    "PE",
    "PE",
    "f L",
    "f L",
    "a.b L",
    "f(L)",
    "f(L)(L)",
    "E.(L)",
    "E.b",
    "E.B",
    "E.b(L)",
    "E.{L}",
    "E[L]",
    "E [E]",
    "[L]",
    "[L,]",
    "{L}",
    "<<L>>",
    "(B)",
    "(E)",
    "(C)",
    "fn C end",
    "f do B end",
    "f L do B end",
    "f(L) do C end",
    "f E do\nB\nelse\nC\nend",
    "%{M}",
    "%{E | M}",
    "%A{M}",
    "%a{E | M}",
    "\"x#{B}y\"",
    "'#{E}'",
    ":\"#{E}\"",
    "\"\"\"\n  a\\\n   #{E}\n  \"\"\"",
    "~s'''\n#{E}\\'''\n '''",
    "E when K"
  };

  private final Random random;

  RandomElixir(long seed) {
    random = new Random(seed);
  }

  String next() {
    String text = fill("B", 1 + random.nextInt(4));
    if (random.nextInt(4) > 0) {
      return text;
    }
    int at = random.nextInt(text.length() + 1);
    return text.substring(0, at)
        + pick(NOISE)
        + text.substring(Math.min(text.length(), at + random.nextInt(2)));
  }

  private String fill(String shape, int depth) {
    StringBuilder text = new StringBuilder();
    shape.chars().forEach(c -> text.append(part((char) c, depth)));
    return text.toString();
  }

  private String part(char c, int depth) {
    return switch (c) {
      case 'E' ->
          depth <= 0 || random.nextInt(4) == 0
              ? pick(LEAVES)
              : fill(pick(SHAPES).replace(".B", ".Z"), depth - 1);
      case 'O' ->
          pick(" ", " ", " ", " ", "", "\n")
              + pick(INFIX).replace('_', ' ')
              + pick(" ", " ", " ", " ", "", "\n");
      case 'P' -> pick(PREFIX);
      case 'L' -> fill(pick("E", "E", "E", "E, E", "E,\nE", "K", "E, K", ""), depth);
      case 'K' -> fill(pick("k: E", "k: E, do: E", "\"k\": E", "\"#{a}\": E", "+:\nE"), depth);
      case 'M' -> fill(pick("E => E", "E => E, K", "K", "E => E, E => E", "a"), depth);
      case 'B' -> fill(pick("E", "E", "E", "E", "E; E", "E\nE"), depth);
      case 'C' ->
          fill(
              pick(
                  "L -> B",
                  "L -> B\nL -> B",
                  "(L) -> B",
                  "(L) when E -> B",
                  "L when E ->\nB; L -> B"),
              depth - 1);
      default -> String.valueOf(c);
    };
  }

  private String pick(String... options) {
    return options[random.nextInt(options.length)];
  }
}
