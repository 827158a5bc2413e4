import { applyEdits, ConflictError, type Edit, type Id, type RowSource, type RowsRequest } from '../index.ts'

export interface Row {
  id: Id
  parentId: Id | null
  name: string
  kind: string
  size: number
}

export const COLUMNS = [{ field: 'name' }, { field: 'kind' }, { field: 'size', type: 'number' }] as const
export const TOTALLED = [COLUMNS[0], COLUMNS[1], { field: 'size', aggregate: 'sum' }] as const
export const UNARRANGED = { sort: [], filter: '', columnFilters: [], groupBy: [] }

export function rowAt(at: number, parentId: Id | null = null): Row {
  return { id: `r${at}`, parentId, name: `r${at}`, kind: 'abc'[at % 3] as string, size: at }
}

export function numbered(count: number): Row[] {
  return Array.from({ length: count }, (_, at) => rowAt(at))
}

/** `a(b c) d` is a with the children b and c, and then d. */
export function tree(text: string): Row[] {
  const rows: Row[] = []
  const above: Id[] = []
  for (const token of text.match(/[()]|[^\s()]+/g) ?? []) {
    if (token === '(') above.push(rows.at(-1)?.id as Id)
    else if (token === ')') above.pop()
    else rows.push({ ...rowAt(rows.length, above.at(-1) ?? null), id: token, name: token })
  }
  return rows
}

export interface Call {
  method: string
  request: RowsRequest
  edits: Edit<Row>[]
  signal: AbortSignal | undefined
  /** Does the work on the data as it is now. */
  run(): void
  /** Runs it if need be, and sends the answer. */
  answer(): void
  fail(message: string): void
}

export interface ServerOptions {
  /** How a list's length is told: with each page, only when asked, or never. */
  total?: 'always' | 'countable' | 'never'
  isTree?: boolean
  /** Makes its own ids for new rows. */
  makesIds?: boolean
  /** Puts new and moved rows last, as a table without an order does. */
  ignoresRow?: boolean
}

/** A naive source over an array, which is the reference for what a model should show. */
export class Server {
  rows: Row[]
  /** While true, calls wait in `open` to be answered by the test. */
  isManual = false
  /** While set, calls fail with this message. */
  failure: string | undefined
  readonly calls: Call[] = []
  readonly options: ServerOptions
  onStored: (edits: Edit<Row>[]) => void = () => {}
  readonly #open = new Set<Call>()
  #nextId = 1

  constructor(rows: Row[], options: ServerOptions = {}) {
    this.rows = rows
    this.options = options
  }

  get open(): Call[] {
    return [...this.#open].filter(({ signal }) => !signal?.aborted)
  }

  /** Each call of a method as `start+count`, after its parent. */
  asked(method = 'rows'): string[] {
    const calls = this.calls.filter((call) => call.method === method)
    return calls.map(({ request: { parentId, start, count } }) => `${parentId ? `${parentId}:` : ''}${start}+${count}`)
  }

  get saved(): Edit<Row>[][] {
    return this.calls.filter(({ method }) => method === 'save').map(({ edits }) => edits)
  }

  readonly source: RowSource<Row> = {
    rows: (request, { signal }) =>
      this.#call('rows', request, signal, () => {
        const { total = 'always', isTree } = this.options
        const all = this.list(request)
        const items = all.slice(request.start, request.start + request.count)
        const below = (row: Row) => this.list({ ...request, parentId: row.id })
        return {
          items: structuredClone(items),
          ...(total === 'always' || (total === 'countable' && request.count === 0)
            ? { total: all.length }
            : { countable: total === 'countable' }),
          ...(isTree && { hasChildren: items.map((row) => below(row).length > 0) }),
          ...(isTree &&
            request.aggregates && {
              totals: items.map((row) => (below(row).length > 0 ? this.totalsOf([row], request) : null)),
            }),
        }
      }),
    groups: (request, { signal }) =>
      this.#call('groups', request, signal, () => {
        const all = this.groups(request)
        return { groups: all.slice(request.start, request.start + request.count), total: all.length }
      }),
    totals: (request, { signal }) =>
      this.#call('totals', request, signal, () => ({
        totals: this.totalsOf(this.list({ ...request, parentId: null, groupKeys: [] }), request),
        count: this.rows.filter((row) => this.#shows(row, request)).length,
      })),
    values: (field, request, { signal }) =>
      this.#call('values', request, signal, () => {
        const all = this.rows.filter((row) => this.#matches(row, request)).map((row) => row[field as 'kind'])
        return {
          values: [...new Set(all)]
            .sort()
            .map((value) => ({ value, count: all.filter((each) => each === value).length })),
        }
      }),
    path: (id, request, { signal }) => this.#call('path', request, signal, () => this.#path(id, request)),
    save: (edits) => this.#call('save', {} as RowsRequest, undefined, () => this.store(edits), structuredClone(edits)),
  }

  list(request: Partial<RowsRequest>): Row[] {
    const { parentId = null, groupKeys = [], groupBy = [], sort = [] } = request
    const isInGroup = (row: Row) =>
      parentId !== null || groupKeys.every((key, level) => row[groupBy[level] as 'kind'] === key)
    const rows = this.rows.filter((row) => row.parentId === parentId && isInGroup(row) && this.#shows(row, request))
    for (const { column, descending } of sort.toReversed()) {
      const key = column as 'size'
      rows.sort((a, b) => (a[key] < b[key] ? -1 : Number(a[key] > b[key])) * (descending ? -1 : 1))
    }
    return rows
  }

  groups(request: Partial<RowsRequest>) {
    const field = request.groupBy?.[request.groupKeys?.length ?? 0] as 'kind'
    const rows = this.list({ ...request, parentId: null })
    return [...new Set(rows.map((row) => row[field]))].sort().map((key) => {
      const inside = rows.filter((row) => row[field] === key)
      return { key, count: inside.length, totals: this.totalsOf(inside, request) }
    })
  }

  totalsOf(rows: Row[], request: Partial<RowsRequest>): { size: number } {
    const sizeOf = (row: Row): number => {
      const below = this.options.isTree ? this.list({ ...request, parentId: row.id }) : []
      return below.length > 0 ? this.totalsOf(below, request).size : row.size
    }
    return { size: rows.reduce((sum, row) => sum + sizeOf(row), 0) }
  }

  /** Stores a gesture whole, or throws. */
  store(edits: Edit<Row>[]): { ids: [Id, Id][] } {
    const ids = new Map<Id, Id>()
    const real = (id: Id) => ids.get(id) ?? id
    let { rows } = this
    const find = (id: Id): Row => {
      const row = rows.find((each) => each.id === id)
      if (!row) throw new Error('The row no longer exists.')
      return row
    }
    const stored = edits.map((given) => {
      const edit = structuredClone(given)
      if ('parentId' in edit && edit.parentId !== null) edit.parentId = find(real(edit.parentId)).id
      if ('row' in edit && this.options.ignoresRow) edit.row = rows.length
      if ('ids' in edit) edit.ids = edit.ids.map((id) => find(real(id)).id)
      if (edit.type === 'set') {
        edit.id = real(edit.id)
        const current = find(edit.id)[edit.column as 'name']
        if (edit.previous !== undefined && current !== edit.previous)
          throw new ConflictError({ id: edit.id, field: edit.column, current })
      } else if (edit.type === 'insert') {
        for (const { id } of this.options.makesIds ? edit.items : []) ids.set(id, `s${this.#nextId++}`)
        if (edit.items.some(({ id }) => rows.some((row) => row.id === real(id)))) throw new Error('The id is taken.')
        edit.items = edit.items.map((item) => ({
          ...item,
          kind: item.kind ?? 'a',
          size: item.size ?? 0,
          id: real(item.id),
          parentId: edit.parentId,
        }))
      } else if (edit.type === 'move') {
        for (let id = edit.parentId; id !== null; id = find(id).parentId)
          if (edit.ids.includes(id)) throw new Error('A cycle.')
      }
      rows = applyEdits(rows, [edit], { parentId: 'parentId' })
      return edit
    })
    this.rows = rows
    this.onStored(stored)
    return { ids: [...ids] }
  }

  #matches(row: Row, { filter = '', columnFilters = [] }: Partial<RowsRequest>): boolean {
    return row.name.includes(filter) && columnFilters.every((tests) => tests.in?.includes(row[tests.column as 'kind']))
  }

  #shows(row: Row, request: Partial<RowsRequest>): boolean {
    if (this.#matches(row, request)) return true
    return (
      Boolean(this.options.isTree) &&
      this.rows.some((other) => other.parentId === row.id && this.#shows(other, request))
    )
  }

  #path(id: Id, request: RowsRequest) {
    const line: Row[] = []
    for (
      let row = this.rows.find((each) => each.id === id);
      row;
      row = this.rows.find((each) => each.id === line[0]?.parentId)
    )
      line.unshift(row)
    if (!line[0] || !this.#shows(line.at(-1) as Row, request)) return null
    const groupKeys = request.groupBy.map((field) => line[0]?.[field as 'kind'] as string)
    return {
      groups: groupKeys.map((key, level) => ({
        key,
        index: this.groups({ ...request, groupKeys: groupKeys.slice(0, level) }).findIndex(
          (group) => group.key === key,
        ),
      })),
      rows: line.map((row) => ({
        id: row.id,
        index: this.list({ ...request, groupKeys, parentId: row.parentId }).indexOf(row),
      })),
    }
  }

  #call<R>(
    method: string,
    request: RowsRequest,
    signal: AbortSignal | undefined,
    work: () => R,
    edits: Edit<Row>[] = [],
  ): Promise<R> {
    return new Promise((resolve, reject) => {
      let send: (() => void) | undefined
      const call: Call = {
        method,
        request: JSON.parse(JSON.stringify(request)),
        edits,
        signal,
        run: () => {
          if (send) return
          try {
            if (this.failure) throw new Error(this.failure)
            const result = work()
            send = () => resolve(result)
          } catch (error) {
            send = () => reject(error)
          }
        },
        answer: () => {
          call.run()
          this.#open.delete(call)
          send?.()
        },
        fail: (message) => {
          send ??= () => reject(new Error(message))
          call.answer()
        },
      }
      this.calls.push(call)
      this.#open.add(call)
      if (!this.isManual) queueMicrotask(call.answer)
    })
  }
}

/** A billion rows that are made as they are asked for. */
export function billion(onRequest: (request: RowsRequest) => void = () => {}): RowSource<Row> {
  const total = 1_000_000_000
  return {
    async rows(request) {
      onRequest(request)
      const count = Math.max(0, Math.min(request.count, total - request.start))
      return { items: Array.from({ length: count }, (_, at) => rowAt(request.start + at)), total }
    },
    path: async (id) => ({ rows: [{ id, index: Number(String(id).slice(1)) }] }),
  }
}
