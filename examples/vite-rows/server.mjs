// Serves the built app, stores its edits, and pushes each change to every open page: node server.mjs [PORT]
import { readFile } from 'node:fs/promises'
import { createServer } from 'node:http'
import { applyEdits } from 'rowan-grid/model'

const MOST_BYTES = 1_000_000
const TYPES = { html: 'text/html', js: 'text/javascript', css: 'text/css' }
const FIELDS = {
  title: (value) => typeof value === 'string',
  hours: (value) => value === null || (typeof value === 'number' && value >= 0),
  done: (value) => value === null || typeof value === 'boolean',
}

let tasks = [
  { key: 1, parent: null, title: 'New site', hours: null, done: false },
  { key: 2, parent: 1, title: 'Design', hours: 12, done: true },
  { key: 3, parent: 1, title: 'Build', hours: 30, done: false },
  { key: 4, parent: null, title: 'Launch', hours: 4, done: false },
]
let lastKey = 4
const streams = new Set()

const push = (stream, message) => stream.write(`data: ${JSON.stringify(message)}\n\n`)

function checked(field, value) {
  if (!Object.hasOwn(FIELDS, field) || !FIELDS[field](value)) throw new Error(`That is no value for “${field}”.`)
  if (field === 'hours' && value > 100) throw new Error('Split a task of over 100 hours.')
  return value
}

/** Checks an edit's values and numbers its new tasks. It adds each new task's draft key and real key to `ids`. */
function stored(edit, ids) {
  if (edit?.type === 'set') return { ...edit, value: checked(edit.column, edit.value) }
  if (edit?.type !== 'insert' || !Array.isArray(edit.items)) return edit
  // A task that comes back by undo has its number already.
  for (const { key } of edit.items) if (!(Number.isInteger(key) && key <= lastKey)) ids.set(key, ++lastKey)
  const items = edit.items.map(({ key, parent, ...fields }) => ({
    key: ids.get(key) ?? key,
    parent: ids.get(parent) ?? parent,
    ...Object.fromEntries(Object.keys(FIELDS).map((field) => [field, checked(field, fields[field])])),
  }))
  return { ...edit, items }
}

/** Stores all the edits of one gesture, or none of them. */
async function save(request) {
  if (request.headers['content-type'] !== 'application/json') throw new Error('Send JSON.')
  let body = ''
  for await (const chunk of request.setEncoding('utf8')) {
    body += chunk
    if (body.length > MOST_BYTES) throw new Error('That is too much for one change.')
  }
  const { token, edits: sent } = JSON.parse(body)
  const ids = new Map()
  const edits = sent.map((edit) => stored(edit, ids))
  tasks = applyEdits(tasks, edits, { id: 'key', parentId: 'parent' })
  for (const stream of streams) push(stream, { token, edits, ids: [...ids] })
  return JSON.stringify([...ids])
}

async function answer(request, response) {
  const { pathname } = new URL(request.url, 'http://localhost')
  if (pathname === '/api/edits' && request.method === 'POST') {
    const ids = await save(request)
    response.writeHead(200, { 'content-type': 'application/json' }).end(ids)
  } else if (pathname === '/api/changes') {
    // The stream starts with all the rows, so a page that connects again has missed nothing.
    push(response.writeHead(200, { 'content-type': 'text/event-stream', 'cache-control': 'no-store' }), { tasks })
    streams.add(response)
    response.on('close', () => streams.delete(response))
  } else {
    const name = /^\/assets\/[\w-]+\.(js|css)$/.test(pathname) ? pathname : '/index.html'
    const file = await readFile(new URL(`dist${name}`, import.meta.url))
    response.writeHead(200, { 'content-type': TYPES[name.split('.').at(-1)] }).end(file)
  }
}

const server = createServer((request, response) =>
  answer(request, response).catch((error) => {
    const [status, text] = error.code === 'ENOENT' ? [404, 'Not found.'] : [422, error.message]
    response.writeHead(status, { 'content-type': 'text/plain; charset=utf-8' }).end(text)
  }),
)
server.listen(Number(process.argv[2] ?? 3000), '127.0.0.1', () =>
  console.log(`http://127.0.0.1:${server.address().port}/`),
)
