/** Names a node for as long as its data lives, reloads included. `0` and `''` are ordinary ids. */
export type Id = string | number
