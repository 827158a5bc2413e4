import type { FileTotals } from 'rowan-grid/files'
import { counted } from '#model'

/** Every string that the explorer itself shows or speaks. */
export interface ExplorerLabels {
  /** Names the whole, unless it has an `aria-label`. */
  explorer: string
  /** Names the folder tree. */
  folders: string
  /** Names the list. */
  files: string
  /** Names the breadcrumbs. */
  path: string
  /** Names the divider. */
  resizeFolders: string
  back: string
  forward: string
  up: string
  /** Names the toolbar's menu. */
  more: string
  open: string
  showInFolder: string
  newFolder: string
  newFile: string
  /** The name that a new folder starts with. */
  untitledFolder: string
  /** The name that a new file starts with. */
  untitledFile: string
  addFiles: string
  download: string
  cut: string
  copy: string
  paste: string
  pasteInto: string
  rename: string
  delete: string
  /** The command that adds up a folder's size. */
  measure: string
  refresh: string
  showHidden: string
  /** The switch for the folder tree. */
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
  /** In the status line: how many things the folder holds. */
  items(count: number): string
  selected(count: number): string
  /** Shown while files from the desktop are dragged over it. */
  dropHint(folder: string): string
  /** Says why a folder's size could not be measured. */
  unreadable(count: number): string
  /** Says that something was given a name which hides it. */
  nowHidden(name: string): string
  /** Says that files were added which do not show. `name` is given when it is one. */
  addedHidden?(count: number, name: string | undefined): string
  /** Says that a downloaded archive lacks links, which the source cannot read. */
  linksLeftOut?(count: number): string
  /** The search box's name and placeholder. */
  search(folder: string): string
  /** A search's progress. `seen` counts what has been looked at. */
  searching(found: number, seen: number): string
  /** `stopped` is true after Cancel. `unreadable` counts the folders that were left out. */
  searched(found: number, stopped: boolean, unreadable: number): string
  noResults: string
  /** Fills the list until a search has its first result. */
  lookingForResults: string
  /** This and the next six name an operation beside its progress bar. */
  moving: string
  copying: string
  adding: string
  renaming: string
  deleting: string
  measuring: string
  downloading: string
  noPreview: string
  /** Below a preview that shows only the start of a text. */
  previewCut: string
  /** `name` is given when it is one thing. */
  deleteTitle(count: number, name: string | undefined): string
  /** In the confirmation of a deletion, until `deleteSummary` is known. */
  counting: string
  deleteSummary(totals: FileTotals, size: string): string
  /** Ends a list of names that is cut short. */
  andMore(count: number): string
  clashTitle(name: string): string
  /** `merging` is true when both are folders. */
  clashText(folder: string, merging: boolean): string
  existing: string
  incoming: string
  keepBoth: string
  replace: string
  merge: string
  skip: string
  /** The checkbox that gives one answer to all further clashes. */
  applyToAll: string
}

export const LABELS: Required<ExplorerLabels> = {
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
  items: (amount) => counted(amount, 'item'),
  selected: (amount) => `${amount.toLocaleString('en-US')} selected`,
  dropHint: (folder) => `Drop to add to “${folder}”`,
  unreadable: (amount) => `${counted(amount, 'item')} could not be read, so the size is unknown.`,
  nowHidden: (name) => `“${name}” is now a hidden file. Turn on Hidden files to see it.`,
  addedHidden: (amount, name) =>
    name === undefined
      ? `${counted(amount, 'hidden item')} were added. Turn on Hidden files to see them.`
      : `“${name}” was added as a hidden file. Turn on Hidden files to see it.`,
  linksLeftOut: (amount) => `The archive lacks ${counted(amount, 'link')} that could not be read.`,
  search: (folder) => `Search ${folder}`,
  searching: (found, seen) => `Searching… ${found.toLocaleString('en-US')} found in ${counted(seen, 'item')}`,
  searched: (found, stopped, unreadable) =>
    [
      stopped ? `Search stopped at ${counted(found, 'result')}` : counted(found, 'result'),
      ...(unreadable > 0 ? [`${counted(unreadable, 'folder')} could not be read`] : []),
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
  deleteTitle: (amount, name) => (name === undefined ? `Delete ${counted(amount, 'item')}?` : `Delete “${name}”?`),
  counting: 'Counting what will go…',
  deleteSummary({ files, folders, unreadable }, size) {
    const parts = [files > 0 && `${counted(files, 'file')} (${size})`, folders > 0 && counted(folders, 'folder')]
    const unknown = unreadable > 0 ? ` ${counted(unreadable, 'item')} could not be read, so there may be more.` : ''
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
