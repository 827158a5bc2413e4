import type { Id } from 'rowan-grid/model'
import type { Cell } from '../../core/contract/props.ts'

export interface EditingProps {
  /** Lets people edit cells and change the structure, as far as the model allows. */
  editable?: boolean
  /** With `editable`: values can be edited, but rows, columns and headers cannot. */
  fixedStructure?: boolean
}

export interface EditingHandle {
  /** Reveals a row and opens the editor of a column, by default the first. False if that cell cannot be edited. */
  edit(id: Id, column?: string): boolean
}

/** What a column's own editor gets. After a refusal, `value` and `text` are what was refused. */
export interface CellEditorProps<N = unknown, V = unknown> extends Cell<N, V> {
  /** The character that opened the editor, if typing did. */
  typed: string | undefined
  /** Writes the value and closes the editor, unless the model refuses it. */
  commit(value: unknown): void
  /** Closes the editor, and writes nothing. */
  cancel(): void
}
