-- Drives a language server from Neovim: types a mistake, sees the diagnostic, applies the quick fix
-- and sees it go. HOLLY_TRIALS names a JSON file with a list of {command, file, keys}.
local function wait_for(what, condition)
  assert(vim.wait(60000, condition, 10), "timed out waiting for " .. what)
end

local clients, published = {}, 0
local function client_for(command)
  local key = table.concat(command, " ")
  clients[key] = clients[key] or vim.lsp.start_client({
    cmd = command,
    flags = { debounce_text_changes = 0 },
    handlers = {
      ["textDocument/publishDiagnostics"] = function(...)
        vim.lsp.diagnostic.on_publish_diagnostics(...)
        published = published + 1
      end,
    },
  })
  return clients[key]
end

local function try(trial)
  vim.cmd("edit! " .. vim.fn.fnameescape(trial.file))
  local seen = published
  vim.lsp.buf_attach_client(0, client_for(trial.command))
  wait_for("the first diagnostics", function() return published > seen end)
  assert(#vim.diagnostic.get(0) == 0, "the file has a problem to begin with")

  vim.cmd("normal! " .. trial.keys)
  wait_for("a diagnostic", function() return #vim.diagnostic.get(0) > 0 end)
  local problem = vim.diagnostic.get(0)[1]

  local chosen
  vim.ui.select = function(items, _, choose)
    chosen = items[1][2].title
    choose(items[1], 1)
  end
  vim.api.nvim_win_set_cursor(0, { problem.lnum + 1, 0 })
  vim.lsp.buf.code_action()
  wait_for("the fix of " .. problem.message, function() return chosen and #vim.diagnostic.get(0) == 0 end)
  vim.cmd("silent write")
  io.stdout:write(problem.code .. "\n")
end

local ok, failure = pcall(function()
  for _, trial in ipairs(vim.fn.json_decode(vim.fn.readfile(vim.env.HOLLY_TRIALS))) do
    try(trial)
  end
end)
if not ok then io.stderr:write(tostring(failure) .. "\n") end
vim.cmd(ok and "qall!" or "cquit!")
