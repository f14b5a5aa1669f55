-- Hoon through `dojo lsp`, for Neovim 0.11 or later.
vim.filetype.add({ extension = { hoon = 'hoon', dojo = 'hoon' } })
vim.lsp.config('dojo', { cmd = { 'dojo', 'lsp' }, filetypes = { 'hoon' }, root_markers = { 'sys.kelvin' } })
vim.lsp.enable('dojo')

-- The library's source is inside the binary, so a jump into it asks the server for the text.
vim.api.nvim_create_autocmd('BufReadCmd', {
  pattern = 'dojo://*',
  callback = function(event)
    for _, client in ipairs(vim.lsp.get_clients({ name = 'dojo' })) do
      local reply = client:request_sync('workspace/textDocumentContent', { uri = event.match })
      if reply and reply.result then
        vim.api.nvim_buf_set_lines(event.buf, 0, -1, false, vim.split(reply.result.text, '\n'))
      end
    end
    vim.bo[event.buf].buftype = 'nofile'
    vim.bo[event.buf].modifiable = false
    vim.bo[event.buf].syntax = 'hoon'
  end,
})
