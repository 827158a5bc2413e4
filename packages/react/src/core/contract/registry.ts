// A feature adds its types to these interfaces with `declare module`, so that the core names no feature.
// biome-ignore-all lint/suspicious/noEmptyInterface: features fill them
// biome-ignore-all lint/correctness/noUnusedVariables: features use the type parameters

/** The props of each feature, under its name. `N` is the model's node. */
export interface FeatureProps<N> {}

/** The props that a feature has only beside `data`, whose items are `T`. */
export interface FeatureDataProps<T> {}

/** The props that a feature has only beside `model`. */
export interface FeatureModelProps<N> {}

/** The methods that each feature adds to the grid's `ref`. */
export interface FeatureHandles<N> {}

/** The options that features add to a column, whose values are `V`. */
export interface FeatureColumnOptions<N, V = unknown> {}

/** The options that features add only to the columns of a `model`, as the columns of `data` have them already. */
export interface FeatureModelColumnOptions {}

/** The strings of all features. */
export interface FeatureLabels {}

/** The commands that features add beyond `CommandName`, as keys. */
export interface FeatureCommands {}

/** What features keep in `grid.state`. */
export interface FeatureState {}

/** What features add to each row of a frame. */
export interface FeatureRowState {}

/** What features note about the focus. */
export interface FeatureFocusState {}

/** The plugins that are members of `Grid`: a feature's under its name, and its tools as `<name>Tools`. */
export interface NamedPlugins {}

type Intersection<U> = (U extends unknown ? (each: U) => void : never) extends (all: infer I) => void ? I : never

/** All that the features with these names have put in one of the interfaces above. */
export type Merged<Registry, Names = keyof Registry> = Intersection<Registry[Names & keyof Registry] | object>
