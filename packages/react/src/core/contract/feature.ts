import type { ItemModel, TreeItem, TreeModelOptions } from 'rowan-grid/model'
import type { CellSearch } from '#model'
import type { AnyCommandName } from './commands.ts'
import type { Grid, GridPlugin } from './grid.ts'
import type { FeatureLabels } from './registry.ts'

export type PluginClass = new (grid: Grid) => GridPlugin

/** A model that `data` can become. */
export interface DataModel<T> extends ItemModel<TreeItem<T>> {
  configure(settings: Omit<TreeModelOptions<T>, 'data'>): void
  update(data: readonly T[]): void
}

export type DataModelClass = new <T>(options: TreeModelOptions<T>) => DataModel<T>

/** A capability that `createTreeGrid` can give a grid. `Names` stands for it and for all that it brings. */
export interface Feature<Names extends string = string> {
  /** Its name. */
  readonly name: Names
  /** @internal The features that it uses. It may import no other. */
  needs?: readonly Feature<Names>[]
  /** @internal A higher one is asked first. Default 0. */
  priority?: number
  /** @internal */
  labels?: Partial<FeatureLabels>
  /** @internal The labels of its commands, which a toolbar shows before the grid has mounted. */
  commandLabels?: Partial<Record<AnyCommandName, string>>
  /** @internal Made once for each grid, as `grid[name]`. */
  plugin?: PluginClass
  /**
   * @internal What is needed only once somebody edits, drags, copies or opens a menu, as `grid[name + 'Tools']`.
   * A production build leaves `bundled` out, and calls `load`.
   */
  tools?: { bundled: PluginClass | undefined; load(): Promise<{ Tools: PluginClass }> }
  /** @internal The model that `data` becomes, in place of the read-only one. The feature with the highest priority decides. */
  dataModel?: DataModelClass
  /** @internal Lets the read-only model search its items' own values, which spares formatting every cell. */
  cellSearch?: typeof CellSearch
}

/** The names of some features, with those of all that they need. */
export type NamesOf<F extends Feature> = F['name']

/** The features with all that they need, each once, and after those that it needs. The order given does not matter. */
export function withNeeds(features: readonly Feature[], all: Set<Feature> = new Set()): Feature[] {
  for (const feature of [...features].sort((a, b) => (a.name < b.name ? -1 : 1))) {
    withNeeds(feature.needs ?? [], all)
    all.add(feature)
  }
  return [...all]
}
