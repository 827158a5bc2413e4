import { binLabel, datePartLabel } from '../conditions/key-labels.ts'
import type { GroupInfo } from '../contract/group-info.ts'
import type { Flags, Role } from '../contract/roles.ts'
import { OWN_VALUE } from '../contract/row-readers.ts'
import { isBlank, truthOf } from '../contract/values.ts'
import type { ResolvedColumn } from '../tree/columns/column.ts'
import { numberKindOf } from '../values/numbers.ts'
import { FORMATTER, NUMBER_KIND, READ_ONLY_REASON, type ReadOnlyReason } from '../values/roles.ts'
import type { ArrangedRows } from './arranged-rows.ts'
import { RemoteGroup, type RemoteNode, type RemoteRow } from './rows/nodes.ts'
import type { Store } from './store.ts'

const NOTHING: Flags = /* @__PURE__ */ Object.freeze({
  enabled: false,
  selectable: false,
  editable: false,
  checkable: false,
  draggable: false,
  droppable: false,
})

/** Reads the cells and headers of one arrangement. Totals are shown as the source sent them. */
export class RemoteCells<T> {
  readonly #store: Store<T>
  readonly #rows: ArrangedRows<T>

  constructor(store: Store<T>, rows: ArrangedRows<T>) {
    this.#store = store
    this.#rows = rows
  }

  data(node: RemoteNode<T>, number: number, role: Role): unknown {
    const column = this.#store.columns.list[number]
    if (!column || !this.#rows.tree.listOf(node)) return undefined
    if (node instanceof RemoteGroup && number === 0) return this.#groupData(node, role)
    const { item } = node
    const total = this.#totalOf(node, column)
    const value = (): unknown => (total !== undefined || item === undefined ? total : column.read(item))
    const { roles, aggregate } = column.definition
    const custom: unknown = item !== undefined && roles && Object.hasOwn(roles, role) ? roles[role] : undefined
    const given = typeof custom === 'function' ? custom(item, value()) : custom
    if (given !== undefined) return given
    switch (role) {
      case 'edit':
        return value()
      case 'display':
        return total === undefined ? column.text(value(), item) : column.totalText(total, item)
      case 'sort':
        return column.sortKey(value())
      case 'total':
        return total
      case 'totalText':
        return total === undefined ? undefined : column.totalText(total, item)
      case 'align':
        return column.align
      case 'checked':
        if (column.type !== 'boolean' || total !== undefined || item === undefined) return undefined
        return isBlank(value()) ? false : truthOf(value())
      case 'type':
        return aggregate === 'count' && total !== undefined ? 'number' : undefined
      case OWN_VALUE:
        return (item && column.read(item)) ?? null
      case FORMATTER:
        return column.formatterOf(item)
      case NUMBER_KIND:
        return column.isNumeric ? (numberKindOf(value()) ?? column.numberKind) : undefined
      case READ_ONLY_REASON:
        return this.flags(node, number).editable ? undefined : (this.#readOnlyReason(node, column) ?? 'locked')
      default:
        return undefined
    }
  }

  header(number: number, role: Role): unknown {
    const { columns, capabilities } = this.#store
    const column = columns.list[number]
    if (!column) return undefined
    const { field, value, aggregate } = column.definition
    if (role === 'sortable' || role === 'filterable') return !value
    if (role === 'groupable') return !value && Boolean(capabilities.groups)
    if (role === 'totalRowCount') return this.#totalRowCount()
    if (role !== 'total' && role !== 'totalText') return column.header(role)
    if (!capabilities.totals) return undefined
    const total = aggregate && this.#rows.totals.read()?.totals[field as string]
    return role === 'total' ? total : column.totalText(total)
  }

  flags(node: RemoteNode<T>, number: number): Flags {
    const { columns, settings, isTree } = this.#store
    const { tree } = this.#rows
    if (!tree.listOf(node)) return NOTHING
    if (node instanceof RemoteGroup) {
      const droppable =
        node.path.length === tree.levels && node.path.every(([id, by]) => !by && this.canSet(columns.byId(id)))
      return { enabled: true, selectable: true, editable: false, checkable: true, draggable: false, droppable }
    }
    const column = columns.list[number]
    const given = settings.flags?.(node.item) ?? {}
    const {
      enabled = true,
      selectable = true,
      editable = true,
      checkable = true,
      draggable = true,
      droppable = true,
    } = given
    const isEditable = enabled && editable && column !== undefined && this.#isWritable(node, column)
    return { enabled, selectable, editable: isEditable, checkable, draggable, droppable: droppable && isTree }
  }

  /** Whether the source lets anybody set this column. */
  canSet(column: ResolvedColumn<T> | undefined): boolean {
    const { save, writable } = this.#store.capabilities
    const field = column?.definition.field
    return Boolean(save) && field !== undefined && (writable?.includes(field) ?? true)
  }

  #isWritable(row: RemoteRow<T>, column: ResolvedColumn<T>): boolean {
    const { editable = true } = column.definition
    if (!this.canSet(column) || this.#readOnlyReason(row, column)) return false
    return typeof editable === 'function' ? editable(row.item) : editable
  }

  #readOnlyReason(node: RemoteNode<T>, column: ResolvedColumn<T>): ReadOnlyReason | undefined {
    const { field, value } = column.definition
    if (this.#totalOf(node, column) !== undefined) return 'total'
    if (value) return 'computed'
    return field === (this.#store.settings.id ?? 'id') ? 'id' : undefined
  }

  /** Returns the total that the source sent for a cell: `undefined` if there is none, and `null` for a blank one. */
  #totalOf(node: RemoteNode<T>, { definition: { aggregate, field = '' } }: ResolvedColumn<T>): unknown {
    const { places, lingering } = this.#rows.tree
    const totals = aggregate && (places.get(node) ?? lingering.get(node))?.totals
    return totals && Object.hasOwn(totals, field) ? totals[field] : undefined
  }

  #groupData(group: RemoteGroup, role: Role): unknown {
    const { columns, settings } = this.#store
    const { tree } = this.#rows
    const { path } = group
    const [column, by, key] = path.at(-1) as GroupInfo['path'][number]
    if (role === 'type') return 'text'
    if (role === 'key' || role === 'sort') return key
    if (role !== 'group' && role !== 'display') return undefined
    let label = ''
    if (key !== null && typeof by === 'string') label = datePartLabel(by, settings.locale)(key)
    else if (key !== null && by) label = binLabel(Number(key), by as Exclude<typeof by, string>, settings.locale)
    else if (key !== null) label = columns.byId(column)?.text(key) ?? String(key)
    if (role === 'display') return key === null ? '(blank)' : label
    const count = path.length === tree.levels ? tree.childrenOf(group).count : group.count
    return { column, by, key, label, count, path } satisfies GroupInfo
  }

  #totalRowCount(): number | undefined {
    const { isTree, capabilities } = this.#store
    const { tree, totals } = this.#rows
    const { root } = tree
    if (isTree || tree.levels > 0) return capabilities.totals ? totals.read()?.count : undefined
    // A lingering row shows in addition to the rows that the source has counted, so it must not be counted again.
    return root.hasMore ? undefined : root.count - [...tree.lingering.keys()].filter((node) => tree.listOf(node)).length
  }
}
