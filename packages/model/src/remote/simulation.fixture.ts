import { expect, vi } from 'vitest'
import { descendants } from '../contract/walk.ts'
import {
  ARRANGE,
  type Arrangement,
  checkModel,
  type Edit,
  FETCH_RANGE,
  FETCH_ROW,
  RemoteModel,
  type TreeItem,
} from '../index.ts'
import { Ledger } from './ledger.fixture.ts'
import { idle, type View } from './model.fixture.ts'
import { COLUMNS, type Row, rowAt, Server, TOTALLED, UNARRANGED } from './server.fixture.ts'

const ARRANGEMENTS: Partial<Arrangement>[] = [
  {},
  {},
  { sort: [{ column: 'size', descending: true }] },
  { columnFilters: [{ column: 'kind', in: ['a', 'b'] }] },
  { groupBy: ['kind'] },
  { filter: '1', sort: [{ column: 'name' }] },
]

class Random {
  #state: number

  constructor(seed: number) {
    this.#state = seed * 2654435761
  }

  below(count: number): number {
    this.#state = (this.#state + 0x6d2b79f5) | 0
    let bits = Math.imul(this.#state ^ (this.#state >>> 15), this.#state | 1)
    bits ^= bits + Math.imul(bits ^ (bits >>> 7), bits | 61)
    return ((bits ^ (bits >>> 14)) >>> 0) % count
  }

  pick<V>(values: readonly V[]): V {
    return values[this.below(values.length || 1)] as V
  }
}

/** Somebody at a grid: they scroll, sort, edit and undo, and get the server's pushes in order. */
class Client {
  readonly model: RemoteModel<Row>
  readonly inbox: Edit<Row>[][] = []
  view: View
  arrangement: Partial<Arrangement> = {}
  holds: AbortController[] = []
  stopChecking: () => void
  readonly ledger = new Ledger()
  #renames = 0
  readonly #random: Random
  readonly #name: string

  constructor(server: Server, random: Random, name: string) {
    let drafts = 0
    this.#random = random
    this.#name = name
    this.view = this.model = new RemoteModel<Row>({
      source: { ...server.source, save: (edits) => this.ledger.save(edits, server) },
      columns: random.pick([COLUMNS, TOTALLED]),
      pageSize: 2 + random.below(4),
      cacheSize: random.pick([6, 1000]),
      hasChildren: server.options.isTree ? () => true : undefined,
      createItem: () => ({ ...rowAt(random.below(50)), id: `${name}${drafts++}` }),
    })
    this.ledger.follow(this.model)
    this.stopChecking = checkModel(this.view)
  }

  act(): string {
    const random = this.#random
    const { view, model } = this
    const nodes = [...descendants(view, null)]
    const node = random.pick(nodes)
    const parent = random.pick([null, ...nodes.map((each) => view.parent(each)), node ?? null])
    const row = random.below(view.rowCount(parent) + 1)
    const actions: Record<string, () => unknown> = {
      scroll: () => this.#hold(parent, row),
      scrollAgain: () => this.#hold(parent, row),
      open: () => view.fetchMore(random.pick([null, ...nodes.filter((each) => view.canFetchMore(each))])),
      release: () => this.holds.splice(random.below(this.holds.length || 1), 1)[0]?.abort(),
      find: () => view[FETCH_ROW]?.(`r${random.below(20)}`, this.#signal())?.catch(() => {}),
      rename: () => node && this.#rename(node),
      rekind: () => node && view.setData(node, 1, random.pick(['a', 'b', 'c'])),
      resize: () => node && view.setData(node, 2, random.below(100)),
      insert: () => view.insertRows(parent, row, 1 + random.below(2)),
      remove: () => view.removeRows(parent, row, 1 + random.below(2)),
      move: () => node && view.moveRows([node, ...(random.below(3) ? [] : [random.pick(nodes)])], parent, row),
      undo: () => model.history.undo(),
      redo: () => model.history.redo(),
      reload: () => random.below(3) === 0 && model.reload(),
      arrange: () => random.below(3) === 0 && this.#arrange(),
    }
    const name = random.pick(Object.keys(actions))
    actions[name]?.()
    return `${name} ${node?.id} ${parent?.id} ${row}`
  }

  /** What the server says that this client should see. */
  expected(server: Server, request: object = {}): unknown[] {
    const all = { ...this.arrangement, ...request }
    const isTotalled = this.model.headerData(2, 'aggregate')
    if (this.arrangement.groupBy && !('groupKeys' in request))
      return server
        .groups(all)
        .map(({ key, totals }) => [key, isTotalled && totals.size, this.expected(server, { groupKeys: [key] })])
    return server
      .list(all)
      .map((row) => [
        `${row.id} ${row.name} ${row.kind}`,
        isTotalled ? server.totalsOf([row], all).size : row.size,
        this.expected(server, { groupKeys: [], parentId: row.id }),
      ])
  }

  /** Scrolls through everything. */
  async actual(parent: TreeItem<Row> | null = null): Promise<unknown[]> {
    const { view } = this
    const lines: unknown[] = []
    for (let count = -1; count !== view.rowCount(parent) || view.canFetchMore(parent); await idle()) {
      count = view.rowCount(parent)
      await view[FETCH_RANGE]?.(parent, 0, count + 1, this.#signal())
    }
    for (let row = 0; row < view.rowCount(parent); row++) {
      const node = view.child(parent, row) as TreeItem<Row>
      const name = node.item ? `${node.id} ${node.item.name} ${node.item.kind}` : view.data(node, 0, 'key')
      lines.push([name, view.data(node, 2, 'edit'), view.hasChildren(node) ? await this.actual(node) : []])
    }
    return lines
  }

  #rename(node: TreeItem<Row>): void {
    const name = `${this.#name}-${this.#renames++}`
    this.view.setData(node, 0, name)
  }

  #signal(): AbortSignal {
    return (this.holds[this.holds.push(new AbortController()) - 1] as AbortController).signal
  }

  #hold(parent: TreeItem<Row> | null, row: number): void {
    this.view[FETCH_RANGE]?.(parent, row, row + 3, this.#signal()).catch(() => {})
  }

  #arrange(): void {
    this.stopChecking()
    for (const controller of this.holds.splice(0)) controller.abort()
    this.arrangement = this.#random.pick(ARRANGEMENTS)
    this.view = this.model[ARRANGE]({ ...UNARRANGED, ...this.arrangement })
    this.stopChecking = checkModel(this.view)
  }
}

/**
 * Two clients work against a server that answers late and out of order, fails reads, refuses saves and makes ids. Every
 * change is held to `checkModel`. In the end each client must show just what the server has: with pushes by itself, and
 * otherwise after a reload. It needs fake timers.
 */
export async function simulate(seed: number): Promise<void> {
  const random = new Random(seed)
  const isTree = random.below(2) === 0
  const rows: Row[] = []
  for (let at = 0; at < 20; at++) rows.push(rowAt(at, isTree && at > 5 ? `r${random.below(at)}` : null))
  const total = random.pick(['always', 'countable', 'never'] as const)
  const server = new Server(rows, { isTree, total, makesIds: random.below(2) === 0, ignoresRow: random.below(3) === 0 })
  const clients = ['x', 'y'].map((name) => new Client(server, random, name))
  const hasPushes = random.below(2) === 0
  const log: string[] = [JSON.stringify({ seed, hasPushes, ...server.options })]
  const deliver = (client: Client): void => client.model.receive(client.inbox.shift() ?? [])
  server.isManual = true
  if (hasPushes) server.onStored = (edits) => void clients.map(({ inbox }) => inbox.push(edits))
  const answer = (mayFail: boolean): void => {
    const call = random.pick(server.open)
    if (!call) return
    const how = mayFail ? random.pick(['run', 'answer', 'answer', 'answer', 'answer', 'fail']) : 'answer'
    log.push(`${how} ${call.method} ${JSON.stringify(call.method === 'save' ? call.edits : call.request)}`)
    if (how !== 'fail') call.run()
    // On an ordered stream, a save resolves after its echo.
    if (call.method === 'save' && how !== 'run')
      for (const client of clients) while (client.inbox.length > 0) deliver(client)
    if (how === 'answer') call.answer()
    else if (how === 'fail') call.fail('No')
  }
  try {
    for (let turn = 0; turn < 150; turn++) {
      const client = random.pick(clients)
      const kind = random.below(8)
      if (kind < 3) log.push(`${clients.indexOf(client)}: ${client.act()}`)
      else if (kind < 7) answer(true)
      else if (random.below(2) === 0) deliver(client)
      else vi.advanceTimersByTime(200)
      await idle()
      for (const { ledger, view } of clients) ledger.checkShown(view)
    }
    for (
      let turn = 0;
      server.open.length + vi.getTimerCount() + clients.flatMap(({ inbox }) => inbox).length > 0;
      turn++
    ) {
      if (turn > 1000) throw new Error('The requests never end.')
      answer(false)
      for (const client of clients) deliver(client)
      await idle()
      if (server.open.length === 0) vi.advanceTimersByTime(200)
      await idle()
    }
    server.isManual = false
    for (const client of clients) {
      for (const controller of client.holds.splice(0)) controller.abort()
      await idle()
      log.push(`compare ${clients.indexOf(client)} ${JSON.stringify(client.arrangement)}`)
      if (!hasPushes) await client.model.reload()
      expect(await client.actual()).toEqual(client.expected(server))
      expect(server.rows.filter(({ id }) => client.model.history.isPending(id))).toEqual([])
      client.ledger.checkEnd()
      client.stopChecking()
    }
  } catch (error) {
    ;(error as Error).message += `\n${process.env.SEED ? log.join('\n') : log[0]}`
    throw error
  }
}
