export default {
  title: 'A Million Rows',
  summary: 'Plain nested objects, all expanded. Each time below is measured in this tab, up to the painted frame.',
  order: 20,
  recipe: 'Search a large tree',
}
