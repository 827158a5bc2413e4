export default {
  title: 'Explorer',
  summary: 'Real files, in this browser’s private storage or a folder of your own. Nothing leaves this machine.',
  order: 80,
  recipe: 'Browse files',
}
