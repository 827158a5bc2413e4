export { type Entry, nodeScan, SCAN, type Scan, scanOf } from './contract/scan.ts'
export { columnIds, displayText, editValue, isBlank, sortValue } from './contract/values.ts'
export { ancestors, descendants, isWithin, outermost } from './contract/walk.ts'
export * from './text/index.ts'
