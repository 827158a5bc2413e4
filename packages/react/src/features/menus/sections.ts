import type { MenuSection } from '../../core/contract/plugin.ts'
import type { MenuItem } from '../../ui/menu-item.ts'

/**
 * Joins the sections of a menu by their order number. A separator goes between those whose numbers have different whole
 * parts.
 */
export function joinSections(sections: readonly MenuSection[]): MenuItem[] {
  const filled = sections.filter(([, items]) => items.length > 0).sort((a, b) => a[0] - b[0])
  return filled.flatMap(([order, items], at): readonly MenuItem[] =>
    Math.floor(filled[at - 1]?.[0] ?? order) === Math.floor(order) ? items : ['separator', ...items],
  )
}
