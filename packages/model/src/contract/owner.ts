import type { ItemModel } from './item-model.ts'
import { innermostSources } from './row-hints.ts'

/** The model that owns the nodes, behind any proxies. */
export function ownerOf<N>(model: ItemModel<N>): ItemModel<N> {
  return (innermostSources.get(model) ?? model) as ItemModel<N>
}
