// A page that shows one component with the props that a check gives it, and keeps what the component reports.
import { createRoot } from 'react-dom/client'
import { TreeGrid, TreeModel } from 'rowan-grid'
import { formulas } from 'rowan-grid/formulas'
import { PivotGrid } from 'rowan-grid/pivot-grid'
import 'rowan-grid/styles.css'
import { BookmarkModel } from 'rowan-grid/xml'

const keep = (name) => (value) => Object.assign(window, { [name]: value })
const shared = { 'aria-label': 'Stage', style: { height: 700 }, onViewChange: keep('view') }
const editable = { ...shared, defaultExpanded: 'all', selectionMode: 'multiple', editable: true }

const COMPONENTS = {
  tree: ({ data, columns, ...props }) => {
    window.model = new TreeModel({ data, columns })
    return <TreeGrid {...editable} model={window.model} {...props} />
  },
  formulas: ({ data, columns }) => {
    window.model = new TreeModel({ data, columns, formulas })
    return <TreeGrid {...editable} model={window.model} />
  },
  arranged: (props) => (
    <TreeGrid
      {...shared}
      filterable
      groupable
      onStateChange={keep('state')}
      onExpandedChange={keep('expanded')}
      {...props}
    />
  ),
  bookmarks: ({ xbel }) => {
    window.model = BookmarkModel.parse(xbel)
    return <TreeGrid {...editable} model={window.model} />
  },
  pivot: (props) => <PivotGrid {...shared} onDisplayChange={keep('display')} {...props} />,
  pivotOfFile: ({ csv, ...props }) => (
    <PivotGrid {...shared} data={new File([csv], 'sales.csv')} editable onStateChange={keep('state')} {...props} />
  ),
}

window.show = (name, props) => createRoot(document.querySelector('main')).render(COMPONENTS[name](props))
