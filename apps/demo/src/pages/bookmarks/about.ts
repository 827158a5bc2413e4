export default {
  title: 'Bookmarks',
  summary: 'Open an XBEL file or a browser’s export, then edit, drag, search and save. Nothing leaves this browser.',
  order: 90,
  recipe: 'Edit a bookmarks file',
}
