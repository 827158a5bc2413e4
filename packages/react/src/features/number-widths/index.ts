import type { Feature } from '../../core/contract/feature.ts'
import { NumberWidths } from './number-widths.ts'

/** Widens a column whose numbers would otherwise be cut off. It sees each frame's rows after the other features. */
export const numberWidths: Feature<'numberWidths'> = { name: 'numberWidths', priority: -2, plugin: NumberWidths }
