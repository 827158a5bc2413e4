export default {
  title: 'Pivot',
  summary: 'Drag fields into rows and columns, or drop a CSV, XLSX or JSON file of your own. It stays in your browser.',
  order: 60,
  recipe: 'Pivot a CSV or XLSX file',
}
