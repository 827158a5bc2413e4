import { checkModel, type ItemModel } from 'rowan-grid/model'
import { XmlError } from 'rowan-grid/xml'
import { onTestFinished } from 'vitest'
import { descendants } from '#model'

/** Runs a model under `checkModel` until the test ends. */
export function checked<M extends ItemModel<unknown>>(model: M): M {
  onTestFinished(checkModel(model))
  return model
}

export function allNodes<N>(model: ItemModel<N>): N[] {
  return [...descendants(model, null)]
}

/** The first row whose first cell reads so. */
export function named<N>(model: ItemModel<N>, text: string): N {
  const node = allNodes(model).find((candidate) => model.data(candidate, 0, 'display') === text)
  if (node === undefined) throw new Error(`No row reads "${text}".`)
  return node
}

/** The rows as `name=value(children)`, with `---` for a separator. */
export function outline<N>(model: ItemModel<N>, parent: N | null = null): string {
  return Array.from({ length: model.rowCount(parent) }, (_, row) => {
    const node = model.child(parent, row) as N
    if (model.data(node, 0, 'separator')) return '---'
    const value = model.data(node, 1, 'display')
    const children = outline(model, node)
    return `${model.data(node, 0, 'display')}${value && `=${value}`}${children && `(${children})`}`
  }).join(' ')
}

/** The `XmlError` that `work` throws, or else its result. Any other error is thrown on. */
export function outcome<T>(work: () => T): T | XmlError {
  try {
    return work()
  } catch (error) {
    if (error instanceof XmlError) return error
    throw error
  }
}

export function utf8(text: string): Uint8Array {
  return new TextEncoder().encode(text)
}
