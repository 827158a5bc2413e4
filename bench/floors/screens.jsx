// One screen of rows in plain React, with no model, no state and no handlers.
// biome-ignore-all lint/suspicious/noArrayIndexKey: reusing the elements is the cheapest way to draw other rows
// biome-ignore-all lint/a11y/useFocusableInteractive: nobody works these screens
import { memo } from 'react'
import 'rowan-grid/styles.css'
import { FIELDS, ROW } from '../tree-cases/data.mjs'

const PlainRow = memo(({ node }) => (
  <div className="row">
    {FIELDS.map((field) => (
      <div key={field}>{node[field]}</div>
    ))}
  </div>
))

export const PlainScreen = ({ rows }) => rows.map((node, at) => <PlainRow key={at} node={node} />)

const CHEVRON = (
  <svg className="rowan-glyph" data-glyph="chevron" viewBox="0 0 16 16" width="16" height="16" aria-hidden="true">
    <path d="m6.2 4.5 3.5 3.5-3.5 3.5" />
  </svg>
)

const StyledRow = memo(({ node, at }) => {
  // Ids count up level by level, so their length is nearly the depth.
  const level = node.id.length - 1
  return (
    <div
      role="row"
      className="rowan-row"
      tabIndex={-1}
      aria-rowindex={at + 2}
      aria-level={level}
      aria-expanded={node.children && true}
      data-id={node.id}
      style={{ position: 'absolute', insetInline: 0, top: at * ROW, height: ROW }}
    >
      {FIELDS.map((field, place) => (
        <div key={field} role="gridcell" className="rowan-cell" tabIndex={-1} aria-colindex={place + 1}>
          {place === 0 && <span className="rowan-indent" style={{ '--_depth': level - 1 }} />}
          {place === 0 && <span className="rowan-toggle">{node.children && CHEVRON}</span>}
          <span className="rowan-text">{node[field]}</span>
        </div>
      ))}
    </div>
  )
})

/** The rows as Rowan marks them up, less the header and a few attributes. */
export const StyledScreen = ({ rows }) => (
  <div className="rowan rowan-grid" style={{ '--_columns': '380px repeat(4, 200px)', height: rows.length * ROW }}>
    <div role="treegrid" className="rowan-scroller">
      {rows.map((node, at) => (
        <StyledRow key={at} node={node} at={at} />
      ))}
    </div>
  </div>
)
