export default {
  title: 'Why Rowan',
  summary:
    'A React tree grid that edits like a spreadsheet and stays smooth at millions of rows. All of it is MIT licensed.',
  order: 0,
  recipe: 'Search a large tree',
}
