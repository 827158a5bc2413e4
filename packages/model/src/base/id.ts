/** Identifies a node for as long as its data exists, across reloads too. `0` and `''` are ordinary ids. */
export type Id = string | number
