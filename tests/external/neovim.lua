-- Run by neovim.rs, which names the scene to play. A failed assertion leaves Neovim to `cquit`.
local patience = 60000
vim.o.hidden = true
local client = vim.lsp.start_client({ cmd = { vim.env.POTERM, 'lsp' }, root_dir = vim.fn.getcwd() })

local function open(name)
  vim.cmd('edit ' .. name)
  local buffer = vim.api.nvim_get_current_buf()
  vim.lsp.buf_attach_client(buffer, client)
  return buffer
end

local function await(buffer, count)
  local arrived = vim.wait(patience, function() return #vim.diagnostic.get(buffer) == count end)
  assert(arrived, count .. ' diagnostics expected: ' .. vim.inspect(vim.diagnostic.get(buffer)))
  return vim.diagnostic.get(buffer)
end

local function line(number) return vim.fn.getline(number) end

-- Asks about `word` on a line of the current buffer. Neovim turns the cursor into UTF-16.
local function ask(method, number, word)
  vim.api.nvim_win_set_cursor(0, { number, line(number):find(word, 1, true) - 1 })
  local params = vim.lsp.util.make_position_params()
  params.range = { start = params.position, ['end'] = params.position }
  params.context = { diagnostics = {} }
  return vim.lsp.buf_request_sync(0, 'textDocument/' .. method, params, patience)[client].result
end

local function fix(number, word)
  vim.lsp.util.apply_workspace_edit(ask('codeAction', number, word)[1].edit, 'utf-16')
end

local scenes = {}

function scenes.findings()
  local main = open('main.pl')
  local found = await(main, 1)[1]
  assert(found.lnum == 3 and found.col == line(4):find('lenght') - 1, vim.inspect(found))

  assert(ask('hover', 3, 'twice').contents.value:find('twice(integer, integer)', 1, true))
  local definition = ask('definition', 3, 'twice')
  assert(definition.uri:find('/lib.pl$') and definition.range.start.line == 2)
  assert(ask('declaration', 3, 'twice').range.start.line == 1)

  fix(4, 'lenght')
  assert(line(4) == "size(N) :- write('😀é'), length([], N).", line(4))
  await(main, 0)
  fix(3, 'four')
  assert(line(3):find('^:%- pred four%(') and line(4):find('^four'), line(3))

  -- An unsaved edit of the library shows in its importer.
  local library = open('lib.pl')
  vim.api.nvim_buf_set_lines(library, 1, 2, true, { ':- pred twice(atom, atom).' })
  assert(vim.wait(patience, function() return #vim.diagnostic.get(main) > 0 end), 'main.pl is quiet')
  vim.api.nvim_buf_set_lines(library, 1, 2, true, { ':- pred twice(integer, integer).' })
  await(main, 0)
end

-- Types a word, and takes the first entry of Neovim's own completion menu.
function scenes.completion()
  local buffer = open('main.pl')
  await(buffer, 1)
  vim.api.nvim_buf_set_lines(buffer, 1, -1, true, { "go(N) :- write('😀é'), twi" })
  vim.o.virtualedit = 'onemore'
  vim.api.nvim_win_set_cursor(0, { 2, #line(2) })
  local params = vim.lsp.util.make_position_params()
  local list = vim.lsp.buf_request_sync(0, 'textDocument/completion', params, patience)[client].result
  local first = vim.lsp.util.text_document_completion_list_to_complete_items(list, 'twi')[1]
  assert(first.word == 'twice' and first.abbr == 'twice/2', vim.inspect(first))
  local item = first.user_data.nvim.lsp.completion_item
  vim.lsp.util.apply_text_edits({ item.textEdit, item.additionalTextEdits[1] }, buffer, 'utf-16')
  assert(line(2) == ':- use_module(lib, [twice/2]).', line(2))
  vim.fn.setline(3, line(3) .. '(2, N).')
  assert(line(3) == "go(N) :- write('😀é'), twice(2, N).", line(3))
  await(buffer, 0)
end

-- Renames each predicate of the file but main/0, and saves every file that this changes.
function scenes.rename()
  local buffer = open(vim.env.FILE)
  assert(vim.wait(patience, function() return vim.lsp.get_client_by_id(client).initialized end))
  local renamed = 0
  local apply = vim.lsp.handlers['textDocument/rename']
  vim.lsp.handlers['textDocument/rename'] = function(...)
    apply(...)
    vim.cmd('silent wall')
    renamed = renamed + 1
  end
  for _, symbol in ipairs(ask('documentSymbol', 1, '')) do
    local name, arity = symbol.name:match('^([%w_]+)/+(%d+)$')
    if name and name ~= 'main' then
      local before = renamed
      vim.api.nvim_set_current_buf(buffer)
      vim.api.nvim_win_set_cursor(0, { symbol.range.start.line + 1, 0 })
      vim.lsp.buf.rename('new_' .. name .. arity)
      assert(vim.wait(patience, function() return renamed > before end), 'no rename of ' .. name)
    end
  end
end

scenes[vim.env.SCENE]()
vim.cmd('qall!')
