export { nodeSource } from './sources/node.ts'
