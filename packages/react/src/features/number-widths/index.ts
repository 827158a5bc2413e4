import type { Feature } from '../../core/contract/feature.ts'
import { NumberWidths } from './number-widths.ts'

/** Widens a column whose numbers would otherwise be cut. It hears of each frame's rows after other features. */
export const numberWidths: Feature<'numberWidths'> = { name: 'numberWidths', priority: -2, plugin: NumberWidths }
