// Tests of the types alone. Nothing runs this file: the type check fails if a line does not do what it says.
import { createTreeGrid, editing, filtering, sorting } from 'rowan-grid/core'
import { expectTypeOf } from 'vitest'
import {
  type DataColumn,
  type Edit,
  type GridColumn,
  type RemoteModel,
  TreeGrid,
  TreeModel,
  TreeView,
  useTreeGrid,
  useTreeModel,
} from '../index.ts'

interface Task {
  key: string
  parent: string | null
  title: string
  hours?: number
  steps?: Task[]
}
declare const tasks: Task[]

export const inferred = (
  <TreeGrid
    data={tasks}
    idField="key"
    childrenField="steps"
    columns={[
      { field: 'title', render: ({ item }) => void expectTypeOf(item).toEqualTypeOf<Task>() },
      { field: 'title', id: 'again', validate: (title) => void expectTypeOf(title).toEqualTypeOf<string | null>() },
      { field: 'hours', format: (hours) => String(expectTypeOf(hours).toEqualTypeOf<number>()) },
      { id: 'days', value: (task) => expectTypeOf(task).toEqualTypeOf<Task>() },
    ]}
    filter={(task) => Boolean(expectTypeOf(task).toEqualTypeOf<Task>())}
    onDataChange={(data) => expectTypeOf(data).toEqualTypeOf<Task[]>()}
    onEdit={(edits) => expectTypeOf(edits).toEqualTypeOf<Edit<Task>[]>()}
    onActivate={({ item }) => expectTypeOf(item).toEqualTypeOf<Task>()}
    canDrop={({ parent }) => Boolean(expectTypeOf(parent?.item).toEqualTypeOf<Task | undefined>())}
  />
)

declare const remote: RemoteModel<Task>
export const onServer = (
  <TreeGrid
    model={remote}
    columns={[{ id: 'title', render: ({ item }) => void expectTypeOf(item).toEqualTypeOf<Task>() }]}
  />
)

declare const lines: { id: string; cost?: number | string }[]
export const overFormulas = <TreeGrid data={lines} columns={[{ id: 'tax', compute: (row) => row.get('cost') * 0.2 }]} />

export const computed = (
  <TreeGrid
    data={tasks}
    columns={[
      {
        field: 'hours',
        aggregate: 'sum',
        spread: true,
        roles: { toolTip: (_, hours) => void expectTypeOf(hours).toEqualTypeOf<number | undefined>() },
      },
      { id: 'share', compute: (row) => row.get('hours') / row.get('days'), render: ({ item }) => item.title },
      { id: 'hours', compute: (row) => expectTypeOf(row.get('hours')).toEqualTypeOf<number>() },
      { id: 'item', compute: (row) => expectTypeOf(row.parent?.item).toEqualTypeOf<Task | undefined>() },
      { id: 'days', formula: '=[hours] / 8', width: 80 },
    ]}
  />
)

// @ts-expect-error A group and the footer have no item.
export const withoutItem: DataColumn<Task> = { id: 'title', compute: (row) => row.item.title }

export const inferredFromModel = (
  <TreeView
    model={new TreeModel({ data: tasks, id: 'key', parentId: 'parent' })}
    render={({ item }) => void expectTypeOf(item).toEqualTypeOf<Task>()}
  />
)

export function useMisspelt(): unknown[] {
  // @ts-expect-error
  const column: GridColumn<Task> = { field: 'titel' }
  return [
    column,
    // @ts-expect-error
    <TreeGrid key={1} data={tasks} columns={[{ field: 'titel' }]} />,
    // @ts-expect-error
    <TreeGrid key={2} data={tasks} parentId="parnet" />,
    // @ts-expect-error
    <TreeGrid key={3} data={tasks} idField="kye" />,
    // @ts-expect-error
    <TreeGrid key={4} data={tasks} childrenField="stesp" />,
    // @ts-expect-error
    <TreeView key={5} data={tasks} field="titel" />,
    // @ts-expect-error
    new TreeModel({ data: tasks, columns: [{ field: 'titel' }] }),
    // @ts-expect-error
    new TreeModel({ data: tasks, parentId: 'parnet' }),
    // @ts-expect-error
    useTreeModel({ data: tasks, id: 'kye' }),
    // @ts-expect-error
    useTreeGrid({ data: tasks, childrenField: 'stesp' }),
  ]
}

declare const opaque: object[]
declare const records: Record<string, unknown>[]
declare const entries: ({ name: string; size: number } | { name: string; files: [] })[]

export const typesThatNameNoFields = [
  new TreeModel({ data: opaque, id: 'key', children: 'steps' }),
  new TreeModel({ data: records, parentId: 'parent', columns: [{ field: 'title' }] }),
  new TreeModel({ data: [], parentId: 'parent' }),
]

export const fieldOfOneMember = (
  <TreeGrid
    data={entries}
    childrenField="files"
    columns={[{ field: 'name' }, { field: 'size', format: (size) => size.toFixed() }]}
  />
)

export function ofGenericItems<T extends { parent: string }>(data: T[]): TreeModel<T> {
  return new TreeModel({ data, parentId: 'parent' })
}

const Sorted = createTreeGrid({ features: [sorting, filtering] })
const Editable = createTreeGrid({ features: [editing] })
const Plain = createTreeGrid({ features: [] })

export const propsAreThoseOfTheFeatures = [
  <Sorted key={1} data={tasks} sort={[]} filter={(task) => Boolean(expectTypeOf(task).toEqualTypeOf<Task>())} />,
  <Editable
    key={2}
    data={tasks}
    editable
    selectionMode="cells"
    onDataChange={(data) => expectTypeOf(data).toEqualTypeOf<Task[]>()}
  />,
  // @ts-expect-error
  <Sorted key={3} data={tasks} editable />,
  // @ts-expect-error
  <Plain key={4} data={tasks} selectionMode="single" />,
  // @ts-expect-error
  <Plain key={5} data={tasks} ref={(handle) => void handle?.selectedIds()} />,
  // @ts-expect-error
  <TreeView key={6} data={tasks} footer />,
]

export const modelOfDataIsATreeModel = [
  <TreeGrid
    key={1}
    data={tasks}
    ref={(handle) => void expectTypeOf(handle?.model).toEqualTypeOf<TreeModel<Task> | undefined>()}
  />,
  <TreeView key={2} data={tasks} ref={(handle) => void handle?.model.toData()} />,
  <Editable key={3} data={tasks} ref={(handle) => void handle?.model.toData()} />,
]

declare const orders: { total: number; note?: string; customer: { name: string } }[]

export const valuesTypedByField = (
  <TreeGrid
    data={orders}
    columns={[
      { field: 'total', render: ({ value }) => void expectTypeOf(value).toEqualTypeOf<number>() },
      { field: 'note', editor: ({ value }) => void expectTypeOf(value).toEqualTypeOf<string | undefined>() },
      { field: 'customer.name', render: ({ value }) => void expectTypeOf(value).toEqualTypeOf<string>() },
      { id: 'twice', value: (order) => order.total * 2, render: ({ value }) => void expectTypeOf(value).toBeUnknown() },
      { id: 'open', render: ({ item }) => item.customer.name },
    ]}
  />
)

export const declaredApart: DataColumn<(typeof orders)[number]>[] = [
  { field: 'total', render: ({ value }) => void expectTypeOf(value).toEqualTypeOf<number>() },
  { field: 'customer.name', render: ({ value }) => void expectTypeOf(value).toEqualTypeOf<string>() },
  { id: 'open', render: ({ item }) => item.customer.name },
  // @ts-expect-error
  { id: 'nothing' },
]

export const fieldsInVariables = [
  <TreeGrid key={1} data={orders} columns={declaredApart} />,
  <TreeGrid
    key={2}
    data={orders}
    columns={(['total', 'note'] as const).map((field) => ({ field, render: ({ text }) => text }))}
  />,
  <TreeGrid<Task> key={3} data={tasks} columns={[{ field: 'title', render: ({ item }) => item.title }]} />,
]

export function ofGenericColumns<T extends object>(
  data: T[],
  given: GridColumn<T>[],
  field: keyof T & string,
): unknown {
  return [
    <TreeGrid key={1} data={data} columns={given} />,
    <TreeGrid key={2} data={data} columns={[{ field, render: ({ text }) => text }, ...given]} />,
  ]
}
