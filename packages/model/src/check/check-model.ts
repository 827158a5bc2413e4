import { asView } from '../base/listeners.ts'
import type { ItemModel } from '../contract/item-model.ts'
import { checkArrange } from './arrange-rules.ts'
import { FetchRules } from './fetch-rules.ts'
import { Shadow } from './shadow.ts'

// Up to this many nodes, the whole model is compared after each change. Beyond it, only the changed parents are.
const SMALL = 300

/**
 * Walks a model's loaded nodes and throws an error that names the first rule it breaks. From then on it checks each
 * change against a copy of its own, throwing from the call that made the change. The returned function compares the
 * two once more, and stops the checking. It never loads or writes anything. For tests, not for production.
 */
export function checkModel<N>(model: ItemModel<N>): () => void {
  const shadow = new Shadow(model)
  checkArrange(model, shadow)
  const fetchRules = new FetchRules(model)
  let stopped = false
  const unsubscribe = model.subscribe(
    asView((change) => {
      shadow.apply(change)
      fetchRules.follow(change)
      if (shadow.size <= SMALL) shadow.compareAll()
    }),
  )
  return () => {
    if (stopped) return
    stopped = true
    unsubscribe()
    fetchRules.stop()
    shadow.compareAll()
  }
}
