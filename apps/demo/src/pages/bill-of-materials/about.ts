export default {
  title: 'Bill of Materials',
  summary: 'Typed columns and rolled-up costs, saved to a pretend server. Make it slow or refusing, and keep editing.',
  order: 50,
  recipe: 'Save edits to a server',
}
