import type { Action } from '../../history/history.ts'
import type { EditableTree } from '../changes/editable-tree.ts'
import { idOfColumn, ResolvedColumn } from '../columns/column.ts'
import { Columns } from '../columns/columns.ts'
import type { ColumnDefinition } from '../items/options.ts'

/** Columns that people may insert, remove and rename. */
export class EditableColumns<T> extends Columns<T> {
  readonly #tree: EditableTree<T>
  readonly #usedFields = new Set<string>()

  constructor(tree: EditableTree<T>) {
    super(tree, tree.notifier.send)
    this.#tree = tree
  }

  /** Inserts columns for fields that the data does not have yet. */
  insert(index: number, count: number): Action {
    const sample = this.#tree.sample()
    const added: ResolvedColumn<T>[] = []
    for (let number = this.list.length + 1; added.length < count; number++) {
      const field = `column${number}`
      if (this.#usedFields.has(field) || sample.some((item) => field in (item as object))) continue
      added.push(new ResolvedColumn<T>({ field, type: 'text' }, this.#tree.settings().locale ?? 'en-US', []))
    }
    return this.#toggle(added, index)
  }

  remove(index: number, count: number): Action {
    return this.#toggle(this.list.slice(index, index + count), index)
  }

  rename({ id }: ResolvedColumn<T>, text: string): Action {
    let other: string | undefined = text
    return this.#perform(() => {
      const index = this.list.findIndex((column) => column.id === id)
      const column = this.list[index]
      if (!column) return
      const { header, ...rest } = column.definition
      column.definition = other === undefined ? rest : { ...rest, header: other }
      other = header
      this.#tree.notifier.send({ type: 'header', column: index })
    })
  }

  #toggle(columns: ResolvedColumn<T>[], index: number): Action {
    const ids = new Set(columns.map((column) => column.id))
    let away = columns
    return this.#perform(() => {
      this.#tree.notifier.flush()
      const present = this.list.filter((column) => ids.has(column.id))
      if (present.length > 0) away = present
      const rest = this.list.filter((column) => !ids.has(column.id))
      this.setList(present.length > 0 ? rest : rest.toSpliced(index, 0, ...away))
      this.#tree.notifier.send({ type: 'columns' })
    })
  }

  #perform(flip: () => void): Action {
    flip()
    return { undo: flip, redo: flip, isPossible: () => true, subjects: [this], reliesOn: (keys) => keys.has(this) }
  }

  protected override setList(list: readonly ResolvedColumn<T>[]): void {
    super.setList(list)
    for (const { id, definition } of list) this.#usedFields.add(id).add(definition.field ?? id)
  }

  /** Applies the difference between the previous and the new `given` to the current columns. */
  protected override merge(
    given: readonly ColumnDefinition<T>[],
    before: readonly ColumnDefinition<T>[],
  ): ColumnDefinition<T>[] {
    const previous = new Map(before.map((definition) => [idOfColumn(definition), definition]))
    const current = new Map(this.list.map((column) => [column.id, column.definition]))
    const merged: ColumnDefinition<T>[] = []
    for (const definition of given) {
      const id = idOfColumn(definition)
      const was = previous.get(id)
      const now = current.get(id)
      if (was && !now) continue
      const isRenamed = was && now && now.header !== was.header && definition.header === was.header
      merged.push(isRenamed ? { ...definition, header: now.header } : definition)
    }
    const ids = new Set(given.map(idOfColumn))
    for (const [index, { id, definition }] of this.list.entries()) {
      if (previous.has(id) || ids.has(id)) continue
      const after = merged.findIndex((other) => idOfColumn(other) === this.list[index - 1]?.id)
      merged.splice(after < 0 ? Math.min(index, merged.length) : after + 1, 0, definition)
    }
    return merged
  }
}
