import type { Id } from '../../contract/roles.ts'
import type { Edit } from '../../history/edit.ts'
import type { Draft } from './draft.ts'

/** What has been confirmed since a page was asked for, and so may be missing from it. */
export interface MissedEdits {
  readonly parentId: Id | null
  edits: Edit[]
  /** Whether a row's id has changed since the edits were made, so that the page must be requested again. */
  isOutdated: boolean
}

/** Keeps received edits and accepted saves for the pages that are still loading. */
export class PagesInFlight {
  readonly #pages = new Set<MissedEdits>()

  get isIdle(): boolean {
    return this.#pages.size === 0
  }

  open(parentId: Id | null): MissedEdits {
    const page = { parentId, edits: [], isOutdated: false }
    this.#pages.add(page)
    return page
  }

  close(page: MissedEdits): void {
    this.#pages.delete(page)
  }

  /**
   * Returns a collector. Call `add` before applying each edit to `draft`, and `keep` to record them all for the pages.
   */
  collector<T>(draft: Draft<T>): { add(edit: Edit): void; keep(): void } {
    const edits: Edit[] = []
    const add = (edit: Edit): void => {
      edits.push(edit)
      if (edit.type !== 'move' || !Array.from(this.#pages).some(({ parentId }) => parentId === edit.parentId)) return
      // A page from before the move lacks these rows, and the model may have dropped them by then, so keep their items.
      const items = draft.items(edit.ids.flatMap((id) => draft.find(id) ?? []))
      edits.push({ type: 'insert', parentId: edit.parentId, row: edit.row, items })
    }
    const keep = (): void => {
      for (const page of this.#pages) page.edits = page.edits.concat(edits)
    }
    return { add, keep }
  }

  noteIdChange(): void {
    for (const page of this.#pages) page.isOutdated ||= page.edits.length > 0
  }
}
