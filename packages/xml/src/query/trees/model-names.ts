import type { ItemModel } from 'rowan-grid/model'
import { isName } from '../../dom/nodes.ts'

/** The nearest XML name without a prefix: "Unit price" becomes `Unit_price`, and "2024" `_2024`. */
export function toName(text: string): string {
  if (isName(text) && !text.includes(':')) return text === 'xmlns' ? '_xmlns' : text
  const name = Array.from(text, (character) => (character !== ':' && isName(`_${character}`) ? character : ' '))
    .join('')
    .trim()
    .replace(/ +/g, '_')
  return isName(name) ? name : `_${name}`
}

/** Names for these texts, numbered where two would be the same. */
export function distinctNames(texts: readonly string[]): string[] {
  const taken = new Set(texts.filter((text) => toName(text) === text))
  const given = new Set<string>()
  return texts.map((text) => {
    const base = toName(text)
    let name = base
    for (let n = 2; given.has(name) || (name !== text && taken.has(name)); n++) name = `${base}_${n}`
    given.add(name)
    return name
  })
}

/** A column goes by its id, or by its header where the id is only its number or has nothing to make a name of. */
export function columnNames(model: ItemModel<unknown>): string[] {
  const texts = Array.from({ length: model.columnCount() }, (_, column) => {
    const id = model.columnId(column)
    if (id !== String(column) && toName(id) !== '_') return id
    return model.headerData(column, 'display') || `column${column + 1}`
  })
  return distinctNames(texts)
}
