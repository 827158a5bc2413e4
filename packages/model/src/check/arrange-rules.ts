import type { Arrangement } from '../contract/arrangement.ts'
import { ItemModel } from '../contract/item-model.ts'
import { ProxyModel } from '../contract/proxy-model.ts'
import { ARRANGE, FETCH_RANGE } from '../contract/symbols.ts'
import { columnIds } from '../contract/values.ts'
import { broken, label, mustNotThrow, replaceMethod, sample } from './rules.ts'
import { Shadow } from './shadow.ts'

/** Calls `[ARRANGE]` with and without a sort, and checks the results. It neither subscribes to them nor fetches. */
export function checkArrange<N>(model: ItemModel<N>, shadow: Shadow<N>): void {
  if (!model[ARRANGE]) return
  const columns = columnIds(model)
  for (const sort of [[], columns.slice(0, 1).map((column) => ({ column, descending: true }))]) {
    const arrangement: Arrangement = { sort, filter: '', columnFilters: [], groupBy: [] }
    const arranged = arrangeWithoutEffect(model, arrangement)
    if (!(arranged instanceof ItemModel))
      broken('[ARRANGE] must return an ItemModel', `it returned ${String(arranged)}`)
    shadow.compareAll('[ARRANGE] must not change the model that it is called on')
    if (arranged === model) continue
    const actual = columnIds(arranged)
    if (JSON.stringify(actual) !== JSON.stringify(columns))
      broken('[ARRANGE] must keep the columns', `${columns.join(', ')} became ${actual.join(', ')}`)
    const arrangedShadow = new Shadow(arranged)
    if (isWhole(model, shadow) && isWhole(arranged, arrangedShadow)) {
      const lost = [...shadow.nodesById.keys()].find((id) => !arrangedShadow.nodesById.has(id))
      if (lost !== undefined)
        broken('a row must keep its id in every arrangement', `a sort loses ${JSON.stringify(lost)}`)
    }
    if (model instanceof ProxyModel) checkOverrides(model, arranged, arrangement, shadow, arrangedShadow)
  }
}

function isWhole<N>(model: ItemModel<N>, { isSample, nodesById }: Shadow<N>): boolean {
  return !isSample && !model[FETCH_RANGE] && ![null, ...nodesById.values()].some((node) => model.canFetchMore(node))
}

function arrangeWithoutEffect<N>(model: ItemModel<N>, arrangement: Arrangement): ItemModel<N> | undefined {
  const effects: string[] = []
  const revision = ItemModel.revisionOf(model)
  const restores = [
    replaceMethod(model, 'subscribe', () => {
      effects.push('subscribes to the model')
      return () => {}
    }),
    replaceMethod(model, 'fetchMore', async () => void effects.push('fetches')),
    model[FETCH_RANGE] && replaceMethod(model, FETCH_RANGE, async () => void effects.push('fetches')),
  ]
  try {
    const arranged = mustNotThrow('[ARRANGE]', () => model[ARRANGE]?.(arrangement))
    if (ItemModel.revisionOf(model) !== revision) effects.push('sends a change')
    if (effects.length > 0) broken('[ARRANGE] must have no side effect', `it ${effects[0]}`)
    return arranged
  } finally {
    for (const restore of restores) restore?.()
  }
}

/** Checks that a cell which the proxy overrides is still overridden after the proxy is arranged. */
function checkOverrides<N>(
  proxy: ProxyModel<N>,
  arranged: ItemModel<N>,
  arrangement: Arrangement,
  shadow: Shadow<N>,
  arrangedShadow: Shadow<N>,
): void {
  const arrangedSource = proxy.source[ARRANGE]?.(arrangement)
  const rows = [...arrangedShadow.nodesById]
  for (const index of arrangedSource ? sample(rows.length, 16) : []) {
    const [id, other] = rows[index] as (typeof rows)[number]
    const node = shadow.nodesById.get(id)
    if (node === undefined) continue
    for (const column of sample(proxy.columnCount(), 8)) {
      const [text, otherText] = [proxy.data(node, column, 'display'), arranged.data(other, column, 'display')]
      const sourceText = proxy.source.data(node, column, 'display')
      if (
        text !== sourceText &&
        otherText === sourceText &&
        otherText === arrangedSource?.data(other, column, 'display')
      )
        broken(
          "a proxy's overrides must apply when it is arranged",
          `${label(proxy, node)} shows "${otherText}" for "${text}"`,
        )
    }
  }
}
