// An item names its guide, and a guide its cube, but imports run the other way. So these are declared empty here, and
// the module that defines each class makes its interface extend that class.

/** The `GuideItemModel` that an item belongs to. */
// biome-ignore lint/suspicious/noEmptyInterface: guide-model.ts adds its members
export interface OwningGuide {}

/** The `Cube` that a guide belongs to. */
// biome-ignore lint/suspicious/noEmptyInterface: cube.ts adds its members
export interface OwningCube {}
