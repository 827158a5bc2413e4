import { KeptWork } from '../../shell/keep/index.ts'
import { fromJson, fromText, type OutlineDocument, toJson } from './outline.ts'
import sample from './plan.txt?raw'

export const outlines = new KeptWork<OutlineDocument, string>({
  name: 'editable-tree',
  version: 1,
  legacy: { key: 'rowan-demo-editable-tree', read: (data) => [{ name: 'Outline', data }] },
  sample: () => ({ name: 'Garden plan', value: fromText(sample) }),
  save: (document) => toJson(document),
  load: ({ data }) => fromJson(data),
  watch: ({ outline }, changed) => outline.history.subscribe(changed),
})
