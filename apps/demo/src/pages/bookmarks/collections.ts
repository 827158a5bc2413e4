import { BookmarkModel } from 'rowan-grid/xml'
import { KeptWork } from '../../shell/keep/index.ts'
import sample from './sample.xbel?raw'

export const collections = new KeptWork<BookmarkModel, string>({
  name: 'bookmarks',
  version: 1,
  sample: () => ({ name: 'sample.xbel', value: BookmarkModel.parse(sample) }),
  save: (model) => model.toXbel(),
  load: ({ data }) => BookmarkModel.parse(data),
  watch: (model, changed) => model.history.subscribe(changed),
})
