// The compiler checks this file: the type of `value` gives that of the ids in the callbacks.
import { type ReactElement, useState } from 'react'
import { type DataSelectProps, type Id, TreeModel, TreeSelect } from '../../index.ts'

const data = [{ id: 1, name: 'One' }]
const model = new TreeModel({ data })

export function Selects(props: DataSelectProps<{ name: string }, string>): ReactElement {
  const [id, setId] = useState<number | null>(null)
  const [text, setText] = useState<string | null>(null)
  const [ids, setIds] = useState<number[]>([])
  const [anyId, setAnyId] = useState<Id | null>(null)
  return (
    <>
      <TreeSelect {...props} />
      <TreeSelect data={data} field="name" value={id} onChange={setId} valueLabel={(each) => each.toFixed()} />
      <TreeSelect data={data} idField="name" value={text} onChange={setText} render={({ item }) => item.name} />
      <TreeSelect model={model} value={anyId} onChange={setAnyId} render={({ item }) => item.name} />
      <TreeSelect model={model} multiple value={ids} onChange={setIds} />
      <TreeSelect data={data} multiple defaultValue={[1]} onChange={(all) => all.includes(2)} />
      <TreeSelect data={data} defaultValue={1} onChange={(one) => one === 2} />
      {/* @ts-expect-error: a list needs `multiple` */}
      <TreeSelect data={data} value={ids} />
      {/* @ts-expect-error: the items have no such field */}
      <TreeSelect data={data} field="title" />
    </>
  )
}
