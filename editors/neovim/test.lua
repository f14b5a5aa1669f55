-- Uses the server as a person would, with `dojo` on the PATH: nvim --clean -l editors/neovim/test.lua
local here = vim.fs.dirname(vim.fs.abspath(arg[0]))
dofile(here .. '/dojo.lua')
vim.cmd('filetype on')

local function await(what, is_so)
  assert(vim.wait(60000, is_so, 20), 'gave up waiting for ' .. what)
end

vim.cmd.edit(here .. '/../../examples/desk/gen/unsaved.hoon')
vim.api.nvim_buf_set_lines(0, 0, -1, false, { '|=  text=tape', "['é' (flopp text)]" })
await('the error', function() return #vim.diagnostic.get(0) == 1 end)
local found = vim.diagnostic.get(0)[1]
assert(found.lnum == 1 and found.col == 7 and found.message:find('flopp'), vim.inspect(found))

vim.api.nvim_win_set_cursor(0, { 2, found.col })
vim.lsp.buf.code_action({ apply = true })
await('the fix', function() return vim.api.nvim_get_current_line() == "['é' (flop text)]" end)
await('the error to go', function() return #vim.diagnostic.get(0) == 0 end)

vim.api.nvim_win_set_cursor(0, { 2, found.col })
vim.lsp.buf.hover()
await('the hover', function() return #vim.api.nvim_list_wins() == 2 end)
local shown = vim.api.nvim_buf_get_lines(vim.api.nvim_win_get_buf(vim.api.nvim_list_wins()[2]), 0, -1, false)
assert(table.concat(shown):find('flop: '), vim.inspect(shown))

vim.lsp.buf.definition()
await('the library', function() return vim.api.nvim_get_current_line():find('^++  flop') ~= nil end)
print('Neovim: an error, its fix, a hover and a definition all work\n')
