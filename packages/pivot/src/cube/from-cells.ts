import type { Field } from 'rowan-grid/table'
import { buildAggregation } from '../query/builder.ts'
import { measuresOf } from '../query/levels.ts'
import type { PivotResult } from '../query/query.ts'
import { checkSpec } from '../spec/check.ts'
import { checkPath } from '../spec/check-parts.ts'
import type { Key, Path } from '../spec/keys.ts'
import type { CheckedSpec, PivotSpec } from '../spec/spec.ts'
import { type Cube, cubeOf } from './cube.ts'
import type { CubeOptions } from './cube-state.ts'

/** One cell, subtotal or total that has facts. */
export interface CubeCell {
  /** The keys from the top of the row guide. `[]` is the total. */
  rowPath: Path
  /** The same for the column guide. */
  columnPath: Path
  /** One for each of the spec's values, before any show-as; the number of facts if it has none. */
  values: readonly (number | null)[]
  /** The label of the row path's last key, where its level has a `labelField`. */
  rowLabel?: string | null
  /** The same for the column path. */
  columnLabel?: string | null
}

/** What a cube is made from besides its cells. */
export interface CubeFromCellsOptions extends CubeOptions {
  /** What the spec may name. */
  fields: readonly Field[]
  /** Gives the cells under a row that came without children, when it is opened. Their paths start at the top too. */
  load?(rowPath: Path, options: { signal?: AbortSignal }): Promise<Iterable<CubeCell>>
}

const nameOf = (rowPath: Path, columnPath: Path): string => `${JSON.stringify(rowPath)} × ${JSON.stringify(columnPath)}`

function checkCell(cell: CubeCell, place: string, spec: CheckedSpec): CubeCell {
  const [rowPath, columnPath] = (['row', 'column'] as const).map((side) => {
    const path = checkPath(cell?.[`${side}Path`], `${place}.${side}Path`)
    const levels = spec[`${side}s`].length
    if (path.length <= levels) return path
    throw new RangeError(`${place}.${side}Path has ${path.length} keys, but the guide has ${levels} levels.`)
  }) as [Key[], Key[]]
  const { length } = measuresOf(spec)
  const { values } = cell
  if (!Array.isArray(values) || values.length !== length || values.some((v) => v !== null && typeof v !== 'number'))
    throw new TypeError(`${place}.values must be a list of ${length}: a number or null for each of the spec's values.`)
  return { ...cell, rowPath, columnPath }
}

/** The cells below the row `top`, checked, since a missing subtotal or a second copy would pass for a number. */
function resultOf(spec: CheckedSpec, fields: readonly Field[], given: Iterable<CubeCell>, top?: Path): PivotResult {
  const cells = Array.from(given, (cell, index) => checkCell(cell, `cells[${index}]`, spec))
  const names = new Set<string>()
  let rowDepth = 0
  for (const { rowPath, columnPath } of cells) {
    const name = nameOf(rowPath, columnPath)
    if (names.has(name)) throw new Error(`The cell ${name} comes twice.`)
    if (top && rowPath.length > top.length && nameOf(rowPath.slice(0, top.length), []) !== nameOf(top, []))
      throw new Error(`The cell ${name} is not under the row ${JSON.stringify(top)}. Start its path at the top.`)
    names.add(name)
    rowDepth = Math.max(rowDepth, rowPath.length)
  }
  const highest = top ? top.length + 1 : 0
  for (const { rowPath, columnPath } of cells) {
    const above = [
      rowPath.length > highest && nameOf(rowPath.slice(0, -1), columnPath),
      rowPath.length >= highest && columnPath.length > 0 && nameOf(rowPath, columnPath.slice(0, -1)),
    ].find((name) => name && !names.has(name))
    if (above) throw new Error(`The cell ${nameOf(rowPath, columnPath)} lacks its subtotal ${above}.`)
  }
  return { spec, fields, rowDepth, aggregation: buildAggregation(cells, measuresOf(spec).length), hasMeasures: true }
}

/** Makes a cube of cells that were computed elsewhere, for a `PivotSource` of your own. They may come in any order. */
export function cubeFromCells(spec: PivotSpec, cells: Iterable<CubeCell>, options: CubeFromCellsOptions): Cube {
  const { fields, load, ...cubeOptions } = options
  const checked = checkSpec(spec, fields)
  const top = resultOf(checked, fields, cells)
  if (top.rowDepth === 0 && checked.rows.length > 0 && top.aggregation.cellColumns.length > 0)
    throw new Error('The cells have a total, but no rows. Give at least the first row level.')
  if (!load) return cubeOf(top, cubeOptions)
  return cubeOf(top, cubeOptions, async (path, signal) => resultOf(checked, fields, await load(path, { signal }), path))
}
