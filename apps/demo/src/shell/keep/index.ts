// How every page keeps what somebody made. Start at `KeptWork`.
export { KeptWork } from './kept-work.ts'
export { useLeaveQuestion } from './leaving.ts'
export { RecentWork } from './recent-work.tsx'
export { type Entry, Shelf } from './shelf.ts'
export { useKept, useStateFor } from './store.ts'
