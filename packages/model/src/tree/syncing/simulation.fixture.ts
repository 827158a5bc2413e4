import assert from 'node:assert/strict'
import { descendants } from '../../contract/walk.ts'
import {
  applyEdits,
  checkModel,
  type Edit,
  History,
  SortFilterModel,
  type TreeItem,
  type TreeModel,
} from '../../index.ts'
import { ON_DATA_CHANGE } from '../../internal.ts'
import { create, dataOf, dice, freeze, type Item, type Kind, scanned, shown } from '../tree.fixture.ts'
import { NaiveTree, withIds } from './simulated-server.fixture.ts'

type Roll = ReturnType<typeof dice>
type Message = () => void

const MOST_SIZE = 80
const PAGE = 2

/**
 * - `stream`: every message comes in order, the client's own edits too. Nothing is ever refetched.
 * - `refetch`: there are no pushes. Answers and refetches come late, and in any order.
 * - `lazy`: a stream, with rows that load a page at a time.
 */
const MODES = ['stream', 'refetch', 'lazy'] as const

/** Lets every promise that can settle do so. */
const turn = (): Promise<void> => new Promise((resolve) => setImmediate(resolve))
const copy = <V>(value: V): V => freeze(JSON.parse(JSON.stringify(value)))

/** A server and its clients. Whatever is on its way waits in a channel until the dice deliver it. */
class World {
  readonly roll: Roll
  readonly kind: Kind
  readonly mode: (typeof MODES)[number]
  readonly server: NaiveTree
  readonly clients: Client[]
  /** Kept only when a seed is played again to tell its story. */
  readonly log: string[] | undefined
  readonly channels: Message[][] = []
  readonly #makesIds: boolean
  readonly #ids = new Map<string, string>()
  #data: Item[]

  constructor(seed: number, isLogged: boolean) {
    this.log = isLogged ? [] : undefined
    this.roll = dice(seed)
    this.kind = seed % 2 ? 'flat' : 'nested'
    this.mode = MODES[seed % 3] as World['mode']
    this.#makesIds = this.roll(2) === 0
    this.#data = dataOf(this.kind, 'a=1(b=2 c=3(d=4 e=5) f=6) g=7 h=8(i=9) j=1 k=2')
    this.server = new NaiveTree(this.kind, this.#data)
    this.clients = Array.from({ length: 2 + this.roll(2) }, (_, number) => new Client(this, number))
  }

  channel(): Message[] {
    return this.channels[this.channels.push([]) - 1] as Message[]
  }

  /** Delivers the next message of some channel. False if all is quiet. */
  async deliver(): Promise<boolean> {
    const busy = this.channels.filter((channel) => channel.length > 0)
    busy[this.roll(busy.length)]?.shift()?.()
    await turn()
    return busy.length > 0
  }

  verify(): void {
    assert.equal(shown(create(this.kind, this.#data)), this.server.shown(), 'applyEdits differs from the naive rule')
  }

  /** Stores a gesture, and gives the ids that it made; `undefined` for a refusal. */
  save(sent: Edit<Item>[], from: Client): [string, string][] | undefined {
    if (this.roll(4) === 0) return undefined
    const drafts = this.#makesIds ? (JSON.stringify(sent).match(/new\d+-\d+/g) ?? []) : []
    // A client that saves in order knows every id by now. The others count on the server to remember.
    if (from.savesInOrder)
      assert.ok(!drafts.some((id) => this.#ids.has(id)), 'a draft id was sent after its real one came')
    // A push may bring the real row before `changeId` joins it to its draft. An insert of both has one id twice.
    const hasTwins = (text: string): boolean =>
      drafts.some((id) => text.includes(`"id":"${id}"`) && text.includes(`"id":"${id.replace('new', 'real')}"`))
    if (!from.savesInOrder && sent.some((edit) => hasTwins(JSON.stringify(edit)))) return undefined
    const ids = [...new Set(drafts)].map((id): [string, string] => [id, id.replace('new', 'real')])
    for (const [draft, real] of ids) this.#ids.set(draft, real)
    const edits = withIds(sent, this.#ids).map((edit) =>
      edit.type === 'set' && Number(edit.value) > MOST_SIZE ? { ...edit, value: MOST_SIZE } : edit,
    )
    for (const edit of edits) this.server.apply(edit)
    this.#data = applyEdits(freeze(this.#data), freeze(edits), { parentId: this.kind === 'flat' ? 'up' : undefined })
    if (this.mode !== 'refetch') for (const client of this.clients) client.push(edits)
    return ids
  }
}

class Client {
  readonly model: TreeModel<Item>
  readonly savesInOrder: boolean
  readonly #world: World
  readonly #name: string
  readonly #up: Message[]
  readonly #down: Message[]
  readonly #stops: (() => void)[]
  #serial = 0
  #open = 0

  constructor(world: World, number: number) {
    const { roll, kind, mode, server } = world
    this.#world = world
    this.#name = `client ${number}`
    this.#up = world.channel()
    this.#down = world.channel()
    this.savesInOrder = roll(2) === 0
    this.model = create(kind, mode === 'lazy' ? [] : copy(server.items()), {
      createItem: () => ({ id: `new${number}-${this.#serial++}`, name: '' }),
      ...(mode === 'lazy' && {
        hasChildren: () => true,
        loadChildren: (item, { cursor }) => this.#page(item?.id ?? null, cursor),
      }),
    })
    const { model } = this
    const view = new SortFilterModel(model, { sort: [{ column: 'size' }], filter: roll(2) ? '1' : '' })
    // `checkModel` makes a node for every row, so a third client goes without, and keeps rows that have none.
    const isChecked = number < 2
    this.#stops = isChecked ? [checkModel(model), ...(roll(3) === 0 ? [checkModel(view)] : [])] : []
    if (isChecked && mode === 'stream' && roll(2)) this.#keepInStore()
    model.history.subscribe((event) => {
      if (!('edits' in event) || event.edits.length === 0) return
      if (this.savesInOrder)
        History.saveInOrder(model.history, event.step, (edits) => this.#save(edits as Edit<Item>[]))
      else model.history.track(event.step, this.#save(event.edits as Edit<Item>[]))
    })
    if (mode === 'lazy') void model.fetchMore(null)
  }

  push(edits: Edit<Item>[]): void {
    this.#down.push(this.#logged(`receives ${JSON.stringify(edits)}`, () => this.model.receive(copy(edits))))
  }

  act(): void {
    const { model } = this
    const { roll, mode } = this.#world
    const any = (): TreeItem<Item> | null => {
      let found: TreeItem<Item> | null = null
      while (model.rowCount(found) > 0 && roll(found ? 3 : 8) > 0)
        found = model.child(found, roll(model.rowCount(found))) ?? null
      return found
    }
    const [node, other, parent] = [any(), any(), any()]
    const row = roll(model.rowCount(parent) + 1)
    const set = (target: TreeItem<Item> | null): unknown => target && model.setData(target, 1, roll(100))
    const gestures: Record<string, () => unknown> = {
      set: () => set(node),
      again: () => set(model.child(null, 0) ?? null),
      paste: () => model.history.batch(() => [set(node), set(other), roll(3) || model.insertRows(parent, row, 1)]),
      insert: () => model.insertRows(parent, row, 1 + roll(2)),
      duplicate: () => node && model.rowCount(node) < 3 && model.insertCopies(parent, row, model.copyRows([node])),
      remove: () => node && model.removeRows(model.parent(node), model.row(node), 1 + roll(2)),
      move: () => node && model.moveRows(other && roll(2) ? [node, other] : [node], parent, row),
      undo: () => model.history.undo(),
      back: () => model.history.undo(),
      redo: () => model.history.redo(),
      ...(mode === 'refetch' && { refetch: () => this.#refetch(() => {}) }),
      ...(mode === 'lazy' && {
        load: () => model.fetchMore(node),
        more: () => model.fetchMore(parent),
        reload: () => model.reload(parent),
      }),
    }
    const names = Object.keys(gestures)
    const name = names[roll(names.length)] as string
    this.#logged(`${name} ${node?.id} ${other?.id} at ${parent?.id}:${row}`, () => void gestures[name]?.())()
  }

  /** Once all is quiet, compares the model with the server: as it stands, and after asking for all again. */
  async verify(): Promise<void> {
    const { model } = this
    const { mode, server, kind } = this.#world
    const expectSame = (when: string): void =>
      assert.equal(shown(model), server.shown(), `${this.#name} differs ${when}`)
    assert.equal(this.#open, 0)
    for (const { id, item } of descendants(model, null)) {
      assert.ok(!model.history.isPending(id), `${id} is still pending`)
      if (mode !== 'lazy') continue
      // A lazy model may lack rows, and have them in another order; what it has must be right.
      const row = server.find(id)
      const parent = model.parent(model.find(id) as TreeItem<Item>)?.id ?? ''
      assert.deepEqual(
        [id, item.size ?? null, parent],
        [row?.fields.id, row?.fields.size ?? null, row?.parent?.fields.id],
        `${this.#name} has a wrong row`,
      )
    }
    if (mode === 'stream') expectSame('at the end of the stream')
    if (mode === 'lazy') await this.#reloadAll(null)
    // The first of these may be taken for a late copy of what the model gave out.
    else for (let count = mode === 'stream' ? 2 : 1; count > 0; count--) model.update(copy(server.items()))
    expectSame('after a refetch')
    if (mode !== 'lazy') assert.equal(shown(create(kind, model.toData())), server.shown())
    for (const stop of [...this.#stops, checkModel(model)]) stop()
  }

  async #reloadAll(parent: TreeItem<Item> | null): Promise<void> {
    const { model } = this
    const quiet = async (): Promise<void> => {
      while (await this.#world.deliver());
      assert.equal(model.loadState(parent), 'idle')
    }
    void model.reload(parent)
    for (await quiet(); model.canFetchMore(parent); await quiet()) void model.fetchMore(parent)
    for (let row = 0; row < model.rowCount(parent); row++)
      await this.#reloadAll(model.child(parent, row) as TreeItem<Item>)
  }

  #save(edits: Edit<Item>[]): Promise<void> {
    const world = this.#world
    const sent = copy(edits)
    assert.ok(!this.savesInOrder || this.#open === 0, 'two saves are open at once')
    this.#open++
    return new Promise((resolve, reject) => {
      this.#up.push(() => {
        const ids = world.save(sent, this)
        world.log?.push(`server ${ids ? 'takes' : 'refuses'} ${JSON.stringify(sent)}: ${world.server.shown()}`)
        const settle = (): void => {
          this.#open--
          if (ids) resolve()
          else reject(new Error('Refused'))
        }
        const answer = this.#logged(ids ? `is accepted ${ids}` : 'is refused', () => {
          for (const [draft, real] of ids ?? []) this.model.changeId(draft, real)
          if (world.mode === 'refetch' && world.roll(2)) this.#refetch(settle)
          else settle()
        })
        const channel = world.mode === 'refetch' ? world.channel() : this.#down
        channel.push(answer)
      })
    })
  }

  #refetch(done: () => void): void {
    const { server } = this.#world
    const channel = this.#world.channel()
    channel.push(() => {
      const [data, text] = [copy(server.items()), server.shown()]
      channel.push(this.#logged(`refetches ${text}`, () => [this.model.update(data), done()]))
    })
  }

  /** A page is read at once, so it is stale by the time that it comes. The cursor is the ids that came before. */
  #page(id: string | null, cursor: string[] = []): Promise<{ children: Item[]; cursor?: string[] }> {
    const world = this.#world
    const channel = world.channel()
    return new Promise((resolve) => {
      // It is never newer than the stream, which would tell old news of it.
      const rest = world.server.items(id, false).filter((item) => !cursor.includes(item.id))
      const children = copy(rest.slice(0, PAGE))
      const next = rest.length > PAGE ? [...cursor, ...children.map((item) => item.id)] : undefined
      const answer = this.#logged(`loads ${children.map((item) => `${item.id}=${item.size}`)} under ${id}`, () =>
        resolve({ children, cursor: next }),
      )
      this.#down.push(() => channel.push(answer))
    })
  }

  /** `onDataChange` goes to a store that copies what it gets, and gives it back late. */
  #keepInStore(): void {
    const { model } = this
    const store = this.#world.channel()
    let last: unknown = model.toData()
    const keep = (): void => {
      const data = model.toData()
      if (data === last) return
      last = data
      store.push(() => {
        const before = shown(model)
        this.#logged('gets its store’s copy', () => model.update(copy(data)))()
        assert.equal(shown(model), before, 'a late copy changed what is shown')
      })
    }
    model.history.subscribe((event) => event.type === 'state' || keep())
    model[ON_DATA_CHANGE](keep)
  }

  #logged(text: string, work: () => unknown): Message {
    return () => {
      const { log } = this.#world
      if (!log) return void work()
      const at = log.push(`${this.#name} ${text}`) - 1
      work()
      log[at] += ` => ${scanned(this.model)}`
    }
  }
}

/** Plays one seed. If a client ends up differing from the server, it throws an error that tells the whole story. */
export async function simulate(seed: number, isLogged = false): Promise<void> {
  const world = new World(seed, isLogged)
  const { roll, clients } = world
  const rejections: unknown[] = []
  const onRejection = (error: unknown): number => rejections.push(error)
  process.on('unhandledRejection', onRejection)
  try {
    for (let count = 10 + roll(40); count > 0; count--) {
      if (roll(2)) await world.deliver()
      else clients[roll(clients.length)]?.act()
    }
    while (await world.deliver());
    world.verify()
    for (const client of clients) await client.verify()
    for (const error of rejections) throw error
  } catch (error) {
    if (!world.log) {
      await simulate(seed, true)
      throw error
    }
    const orders = clients.map((client) => client.savesInOrder)
    throw new Error(`Seed ${seed} (${world.kind}, ${world.mode}, in order: ${orders}):\n${world.log.join('\n')}`, {
      cause: rejections[0] ?? error,
    })
  } finally {
    process.off('unhandledRejection', onRejection)
  }
}
