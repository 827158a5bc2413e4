import { type ReactElement, useState } from 'react'
import { type DataColumn, TreeGrid } from 'rowan-grid'
import { useLeaveQuestion } from '../../shell/keep/index.ts'
import './page.css'
import { makeSales, type Sale, STATES } from './sales.ts'

const REASONS = [
  { page: 'orders', title: 'Groups, totals and filters', text: 'With detail panels, XLSX export and print.' },
  { page: 'budget', title: 'Formulas', text: 'Excel’s functions, with parents and children.' },
  { page: 'server-rows', title: 'A billion rows', text: 'Sorted, grouped and saved by your server.' },
  { page: 'pivot', title: 'A pivot table', text: 'On an array, a file or a SQL database.' },
]

const columns: DataColumn<Sale>[] = [
  { field: 'name', width: 240, flex: 1 },
  { field: 'state', type: 'choice', choices: STATES, width: 140 },
  { field: 'units', type: 'number', min: 0, aggregate: 'sum', width: 140 },
  {
    field: 'revenue',
    type: 'number',
    aggregate: 'sum',
    width: 170,
    format: { style: 'currency', currency: 'EUR', maximumFractionDigits: 0 },
  },
]

const sales = makeSales()

export default function Welcome(): ReactElement {
  const [search, setSearch] = useState('')
  const [isEdited, setEdited] = useState(false)
  useLeaveQuestion(isEdited ? 'This page does not keep your edits. Leave anyway?' : undefined)
  return (
    <div className="demo-page">
      <ul className="welcome-reasons">
        {REASONS.map(({ page, title, text }) => (
          <li key={page}>
            <a href={`#/${page}`}>
              <b>{title}</b> <span>{text}</span>
            </a>
          </li>
        ))}
      </ul>
      <div className="demo-toolbar">
        <input
          type="search"
          className="demo-input"
          aria-label="Search"
          placeholder="Search, such as “oslo lamp”"
          value={search}
          onChange={({ target }) => setSearch(target.value)}
        />
        <span className="welcome-hint">
          <b>A million rows, in this tab.</b> Sort them, or type over a number and watch the totals.
        </span>
      </div>
      <div className="demo-fill">
        <TreeGrid
          aria-label="Sales"
          data={sales}
          columns={columns}
          defaultExpanded="all"
          filter={search}
          selectionMode="cells"
          editable
          onEdit={() => setEdited(true)}
          fixedStructure
          filterable
          footer
          stickyAncestors
        />
      </div>
    </div>
  )
}
