export default {
  title: 'Server rows',
  summary: 'A billion rows that a server sorts, filters, groups and totals. The page holds only those near the screen.',
  order: 19,
  recipe: 'Show a database table of any size',
}
