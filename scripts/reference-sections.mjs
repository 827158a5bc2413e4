// What docs/reference.md lists. The descriptions are the doc comments of the members of each section's `types`.

/**
 * `types` are exports of `entry`, which is `rowan-grid` unless given. A section's `parts` share out its members under
 * headings, in order, by a piece of the path and the type that declare each. The piece `''` takes the rest.
 */
export const SECTIONS = [
  {
    title: 'TreeGrid',
    intro: 'Give `data` or `model`, and an `aria-label`. The guide is [The grid](grid.md).',
    types: ['DataGridProps', 'ModelGridProps'],
    parts: {
      Data: ['#DataProps', '#TreeModelOptions', '#ModelProps'],
      'Rows and the element': ['#CoreProps'],
      'Selection and checkboxes': ['/selection/', '/selection-checkboxes/', '/checkboxes/'],
      'Sorting and filtering': ['/sorting/', '/filtering/', '#GridViewProps', '/column-filters/', '/find/'],
      'Groups, totals and saved state': ['/grouping/', '/totals/', '/column-controls/', '/saved-state/'],
      'Editing and dragging': ['/editing/', '/writing/', '/commands/', '/dragging/'],
      'Panels and more': [''],
    },
  },
  {
    title: 'Column options',
    intro:
      'With `data`, a column has a `field`, or an `id` with `value`, `compute`, `formula` or only `render`. With `model`, ' +
      "the model's own columns hold the values, and the grid's `columns` take an `id`, a `header`, an `aggregate` and the " +
      'display options. The guides are [Data and models](data.md#columns) and [The grid](grid.md#columns).',
    types: ['DataColumn', 'ModelColumn'],
    parts: {
      Values: ['#FieldColumn', '#ValueColumn', '/model/', '#NoValue', '#FeatureModelColumnOptions'],
      'Display options': [''],
    },
  },
  {
    title: 'Cell',
    intro: 'What callbacks get. Only `render` gets `content`, and only `editor` gets `typed`, `commit` and `cancel`.',
    types: ['Cell', 'RenderedCell', 'CellEditorProps'],
  },
  { title: 'ComputeRow', intro: "What a column's [`compute`](computed-columns.md) gets.", types: ['ComputeRow'] },
  {
    title: 'The ref',
    intro:
      'Its type is `TreeGridHandle`, or `DataGridHandle` with `data`. A `TreeView` has a `GridHandle`, which lacks `shown` ' +
      'and `print`. Ids are looked for among the loaded rows, and an unknown one does nothing.',
    types: ['TreeGridHandle', 'DataGridHandle'],
  },
  {
    title: 'TreeView',
    intro: 'A tree with one column and no header. See [A navigation sidebar](sidebar.md).',
    types: ['DataTreeProps', 'ModelTreeProps'],
  },
  {
    title: 'TreeSelect',
    intro:
      'It also takes `aria-label`, `aria-labelledby`, `aria-describedby`, `aria-invalid` and `aria-errormessage`, and its ' +
      '`ref` has `focus()`. The guide is [TreeSelect](tree-select.md).',
    types: ['DataSelectProps', 'ModelSelectProps'],
  },
  {
    title: 'PivotGrid',
    intro: 'Give `data` or `source`. Here `stickyAncestors` is on by default. The guide is [PivotGrid](pivot-grid.md).',
    entry: 'pivot-grid',
    types: ['PivotGridProps'],
  },
  { title: 'PivotState', intro: "A `PivotGrid`'s `state`.", entry: 'pivot-grid', types: ['PivotState'] },
  { title: 'PivotDisplay', intro: "A `PivotGrid`'s `display`.", entry: 'pivot-grid', types: ['PivotDisplay'] },
  {
    title: 'FileExplorer',
    intro: 'The guide is [Files](files.md).',
    entry: 'file-explorer',
    types: ['FileExplorerProps'],
  },
  {
    title: 'TreeModel options',
    intro: 'For `new TreeModel` and `useTreeModel`. The guide is [Data and models](data.md).',
    types: ['UseTreeModelOptions', 'TreeModelOptions'],
  },
  {
    title: 'RemoteModel options',
    intro: 'For `new RemoteModel` and `useRemoteModel`. The guide is [Rows on a server](remote.md).',
    types: ['RemoteModelOptions'],
  },
  { title: 'RowSource', intro: 'See [Your own source](remote.md#your-own-source).', types: ['RowSource'] },
  { title: 'RowsRequest', intro: 'What a `RowSource` is asked.', types: ['RowsRequest'] },
  { title: 'RowsPage', intro: 'What its `rows` answers.', types: ['RowsPage'] },
  {
    title: 'sqlRows options',
    intro: 'The guide is [Rows from a database](remote-sql.md).',
    entry: 'remote',
    types: ['SqlRowsOptions'],
  },
  {
    title: 'sqlSource options',
    intro: 'The guide is [Databases](databases.md).',
    entry: 'pivot',
    types: ['SqlSourceOptions'],
  },
  { title: 'httpRows and httpSource options', entry: 'remote', types: ['HttpSourceOptions'] },
  { title: 'readTable options', intro: 'The guide is [Tables](tables.md).', entry: 'table', types: ['ReadOptions'] },
  {
    title: 'exportModel options',
    intro: 'The guide is [Exporting](tables.md#exporting).',
    entry: 'table',
    types: ['ExportOptions'],
  },
  {
    title: 'FileSystemModel options',
    intro: 'The guide is [Files](files.md#the-model).',
    entry: 'files',
    types: ['FileSystemOptions'],
  },
  { title: 'Query context', intro: 'The guide is [XML and queries](xml.md).', entry: 'xml', types: ['QueryContext'] },
]
