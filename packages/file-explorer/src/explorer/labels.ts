import type { FileTotals } from 'rowan-grid/files'

/** Every string that the explorer itself shows or speaks. */
export interface ExplorerLabels {
  explorer: string
  folders: string
  files: string
  path: string
  resizeFolders: string
  back: string
  forward: string
  up: string
  more: string
  open: string
  showInFolder: string
  newFolder: string
  newFile: string
  /** The name that a new folder starts with. */
  untitledFolder: string
  untitledFile: string
  addFiles: string
  download: string
  cut: string
  copy: string
  paste: string
  pasteInto: string
  rename: string
  delete: string
  measure: string
  refresh: string
  showHidden: string
  showFolders: string
  details: string
  cancel: string
  dismiss: string
  name: string
  size: string
  kind: string
  modified: string
  location: string
  mimeType: string
  emptyFolder: string
  readOnly: string
  items(count: number): string
  selected(count: number): string
  dropHint(folder: string): string
  unreadable(count: number): string
  /** Says that something was given a name which hides it. */
  nowHidden(name: string): string
  search(folder: string): string
  searching(found: number, seen: number): string
  /** `stopped` is true after Cancel. `unreadable` counts the folders that were left out. */
  searched(found: number, stopped: boolean, unreadable: number): string
  noResults: string
  lookingForResults: string
  moving: string
  copying: string
  adding: string
  renaming: string
  deleting: string
  measuring: string
  downloading: string
  noPreview: string
  previewCut: string
  /** `name` is given when it is one thing. */
  deleteTitle(count: number, name: string | undefined): string
  counting: string
  deleteSummary(totals: FileTotals, size: string): string
  andMore(count: number): string
  clashTitle(name: string): string
  clashText(folder: string, merging: boolean): string
  existing: string
  incoming: string
  keepBoth: string
  replace: string
  merge: string
  skip: string
  applyToAll: string
}

const count = (amount: number, noun: string): string =>
  `${amount.toLocaleString('en-US')} ${noun}${amount === 1 ? '' : 's'}`

export const LABELS: ExplorerLabels = {
  explorer: 'File explorer',
  folders: 'Folders',
  files: 'Files',
  path: 'Path',
  resizeFolders: 'Width of the folder tree',
  back: 'Back',
  forward: 'Forward',
  up: 'Up',
  more: 'More actions',
  open: 'Open',
  showInFolder: 'Show in its folder',
  newFolder: 'New folder',
  newFile: 'New file',
  untitledFolder: 'New folder',
  untitledFile: 'New file.txt',
  addFiles: 'Add files…',
  download: 'Download',
  cut: 'Cut',
  copy: 'Copy',
  paste: 'Paste',
  pasteInto: 'Paste into folder',
  rename: 'Rename',
  delete: 'Delete',
  measure: 'Calculate size',
  refresh: 'Refresh',
  showHidden: 'Hidden files',
  showFolders: 'Folder tree',
  details: 'Details',
  cancel: 'Cancel',
  dismiss: 'Dismiss',
  name: 'Name',
  size: 'Size',
  kind: 'Kind',
  modified: 'Modified',
  location: 'Location',
  mimeType: 'MIME type',
  emptyFolder: 'This folder is empty',
  readOnly: 'Read-only',
  items: (amount) => count(amount, 'item'),
  selected: (amount) => `${amount.toLocaleString('en-US')} selected`,
  dropHint: (folder) => `Drop to add to “${folder}”`,
  unreadable: (amount) => `${count(amount, 'item')} could not be read, so the size is unknown.`,
  nowHidden: (name) => `“${name}” is now a hidden file. Turn on Hidden files to see it.`,
  search: (folder) => `Search ${folder}`,
  searching: (found, seen) => `Searching… ${found.toLocaleString('en-US')} found in ${count(seen, 'item')}`,
  searched: (found, stopped, unreadable) =>
    [
      stopped ? `Search stopped at ${count(found, 'result')}` : count(found, 'result'),
      ...(unreadable > 0 ? [`${count(unreadable, 'folder')} could not be read`] : []),
    ].join('; '),
  noResults: 'No names match',
  lookingForResults: 'Searching…',
  moving: 'Moving',
  copying: 'Copying',
  adding: 'Adding',
  renaming: 'Renaming',
  deleting: 'Deleting',
  measuring: 'Measuring',
  downloading: 'Preparing the download',
  noPreview: 'No preview',
  previewCut: 'Only the start is shown.',
  deleteTitle: (amount, name) => (name === undefined ? `Delete ${count(amount, 'item')}?` : `Delete “${name}”?`),
  counting: 'Counting what will go…',
  deleteSummary({ files, folders, unreadable }, size) {
    const parts = [files > 0 && `${count(files, 'file')} (${size})`, folders > 0 && count(folders, 'folder')]
    const unknown = unreadable > 0 ? ` ${count(unreadable, 'item')} could not be read, so there may be more.` : ''
    return `${parts.filter(Boolean).join(' and ') || 'Nothing'} will be deleted. This cannot be undone.${unknown}`
  },
  andMore: (amount) => `and ${amount.toLocaleString('en-US')} more`,
  clashTitle: (name) => `“${name}” already exists`,
  clashText: (folder, merging) =>
    merging
      ? `“${folder}” has a folder of that name. Merging keeps what is in both, and asks about files that clash.`
      : `“${folder}” already holds something of that name.`,
  existing: 'Existing',
  incoming: 'Incoming',
  keepBoth: 'Keep both',
  replace: 'Replace',
  merge: 'Merge',
  skip: 'Skip',
  applyToAll: 'Do the same for the others',
}
