export default {
  title: 'Orders',
  summary: '5,009 orders to filter, group, total, edit, export and print. Drag a header to the bar, or open an order.',
  order: 15,
  recipe: 'Group, total and filter a list',
}
