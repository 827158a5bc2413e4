import type { ReactElement } from 'react'
import type { Cube, GuideItem } from 'rowan-grid/pivot'
import { Dialog } from '#react'
import { Button } from '../controls/button.tsx'
import { useSurroundings } from '../shared/context.ts'
import { textLike } from './summary.ts'

const FIGURES = ['avg', 'median', 'std', 'min', 'max', 'out_low', 'out_hig'] as const

export function StatisticsDialog({ cube, row }: { cube: Cube; row: GuideItem }): ReactElement {
  const { labels, close } = useSurroundings()
  const items = [...cube.columns.traverse()]
  const measures = cube.measures.flatMap(({ id, title }, measure) => {
    const statistics = row.getStatistics(measure)
    const index = items.findIndex((item) => (item.measure() ?? 0) === measure)
    return statistics ? [{ id, title, statistics, index }] : []
  })
  return (
    <Dialog title={row.getFullDesc().join(' › ') || row.getLabel()} className="rowan-pivot-statistics" onClose={close}>
      {measures.length === 0 ? (
        <p>{labels.noStatistics}</p>
      ) : (
        <table aria-label={labels.rowStatistics}>
          <thead>
            <tr>
              <td />
              {measures.map(({ id, title }) => (
                <th key={id} scope="col">
                  {title}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {FIGURES.map((figure) => (
              <tr key={figure}>
                <th scope="row">{labels.statistics[figure]}</th>
                {measures.map(({ id, statistics, index }) => (
                  <td key={id}>
                    <bdi>{textLike(row, index, statistics[figure], true)}</bdi>
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      )}
      <div className="rowan-actions">
        <Button label={labels.close} framed onClick={close} />
      </div>
    </Dialog>
  )
}
