// This module is loaded when a filter's chip or panel is first needed.
export { Chips } from './chips.tsx'
export { Panel } from './panel.tsx'
