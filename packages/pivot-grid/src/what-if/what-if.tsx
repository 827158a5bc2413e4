import type { ReactElement } from 'react'
import type { Cell, MenuItem } from 'rowan-grid'
import { type Cube, type GuideItem, type GuideRange, type UserFunction, userFunctions } from 'rowan-grid/pivot'
import { messageOf } from '#model'
import { Button } from '../controls/button.tsx'
import { FormDialog, Input, numberIn } from '../controls/form.tsx'
import { type Surroundings, useSurroundings } from '../shared/context.ts'
import { columnIndex, type Selection } from '../shared/shown.ts'
import { stepOf } from './steps.ts'
import type { WhatIfs } from './use-what-ifs.ts'

/** The selection if the cell is in it, else that cell. Heads alone stand for whole rows. */
function rangeAt(cell: Cell<GuideItem>, selection: Selection): GuideRange {
  const guide = cell.node.model
  const index = columnIndex(guide, cell.column)
  const isSelected = selection.rows.includes(cell.node) && (index < 0 || selection.columns.includes(index))
  const { rows, columns } = isSelected ? selection : { rows: [cell.node], columns: index < 0 ? [] : [index] }
  return { guide, rows, columns: columns.length > 0 ? columns : undefined }
}

export function whatIfItems(
  cell: Cell<GuideItem>,
  selection: Selection,
  whatIfs: WhatIfs,
  surroundings: Surroundings,
): MenuItem[] {
  const { labels, open, report } = surroundings
  const range = rangeAt(cell, selection)

  function start(userFunction: UserFunction): void {
    const { title, parameters = [] } = userFunction
    const run = (values: number[]): void => whatIfs.run(stepOf(userFunction, range, values))
    if (parameters.length > 0) {
      open(
        <FormDialog
          title={labels.userFunction(title)}
          onApply={(data) => run(parameters.map((_, at) => numberIn(data, `${at}`) ?? 0))}
        >
          {parameters.map(({ label, initial }, at) => (
            <Input
              key={label}
              label={labels.userFunction(label)}
              name={`${at}`}
              type="number"
              required
              defaultValue={initial}
            />
          ))}
        </FormDialog>,
      )
      return
    }
    try {
      run([])
    } catch (error) {
      report(messageOf(error))
    }
  }

  return userFunctions().map((userFunction) => {
    const title = labels.userFunction(userFunction.title)
    return {
      label: userFunction.parameters?.length ? labels.opening(title) : title,
      disabled: !whatIfs.isReady || userFunction.applies?.(range) === false,
      run: () => start(userFunction),
    }
  })
}

export function ChangeStatus({ cube, onRestore }: { cube: Cube; onRestore(): void }): ReactElement | null {
  const { labels } = useSurroundings()
  const count = cube.changedCount()
  return count === 0 ? null : (
    <span className="rowan-pivot-changes">
      <span role="status">{labels.changedCells(count)}</span>
      <Button label={labels.restore} onClick={onRestore} />
    </span>
  )
}
