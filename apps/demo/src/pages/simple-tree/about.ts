export default {
  title: 'Simple Tree',
  summary:
    'An outline as a tree: indentation gives the depth, and tabs part the columns. Type, paste or drop your own.',
  order: 30,
  recipe: 'Edit an outline',
}
