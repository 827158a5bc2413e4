export default {
  title: 'Budget',
  summary:
    'A tree that calculates. Type a formula, type over a total to spread it, and export a workbook that still works.',
  order: 17,
  recipe: 'Make a budget that calculates',
}
