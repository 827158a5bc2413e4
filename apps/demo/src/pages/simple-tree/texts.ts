import { KeptWork } from '../../shell/keep/index.ts'
import sample from './trees.txt?raw'

export const texts = new KeptWork<string, string>({
  name: 'simple-tree',
  version: 1,
  sample: () => ({ name: 'Outline', value: sample }),
  save: (text) => text,
  load: ({ data }) => data,
})
