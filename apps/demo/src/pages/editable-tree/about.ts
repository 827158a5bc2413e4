export default {
  title: 'Editable Tree',
  summary: 'Edit cells, rows and columns, drag rows about, and undo any of it. Your work stays in this browser.',
  order: 40,
  recipe: 'Edit an outline',
}
