// The features that only TreeView has.
export { sidebar } from '../features/sidebar/index.ts'
