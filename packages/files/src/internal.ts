export { briefly } from './file-error.ts'
export { Formats } from './model/cells.ts'
export { freePath } from './operations/place.ts'
export { folderOf, joinPath, nameOf } from './paths.ts'
