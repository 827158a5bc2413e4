import { forwardRef, type ReactElement, type Ref } from 'react'
import { type Id, ItemModel, type TreeModelOptions } from 'rowan-grid/model'
import { messageOf } from '#model'
import type { DataModel } from '../core/contract/feature.ts'
import type { GridNode } from '../core/contract/rows.ts'
import { useDataModel } from '../core/data/use-data-model.ts'
import { filtering } from '../features/filtering/index.ts'
import type {
  AnySelectProps,
  DataSelectProps,
  ModelSelectProps,
  TreeSelectHandle,
} from '../features/tree-select/props.ts'
import { SelectField } from '../features/tree-select/select-field.tsx'
import { Boundary } from '../ui/boundary.tsx'
import { Failure } from '../ui/marks.tsx'
import { dataModelFor } from './data-model.ts'

interface TreeSelectComponent {
  <N, V extends Id = Id>(props: ModelSelectProps<N, V> & { ref?: Ref<TreeSelectHandle> }): ReactElement
  <T extends object, V extends Id = Id>(props: DataSelectProps<T, V> & { ref?: Ref<TreeSelectHandle> }): ReactElement
}

function modelOptions(props: AnySelectProps): TreeModelOptions<object> | undefined {
  if (props.model) return undefined
  const { data, field, parentId, flags, hasChildren, loadChildren, locale } = props
  const columns = props.columns ?? (field === undefined ? undefined : [{ field }])
  const shape = { id: props.idField, children: props.childrenField, parentId }
  return { ...shape, data, columns, flags, hasChildren, loadChildren, locale } as TreeModelOptions<object>
}

const Model = /* @__PURE__ */ dataModelFor([filtering])

function WithModel({ props, handleRef }: { props: AnySelectProps; handleRef: Ref<TreeSelectHandle> }): ReactElement {
  const own = useDataModel<object, DataModel<object>>(Model, modelOptions(props))
  const model = props.model ?? own
  if (!(model instanceof ItemModel))
    throw new TypeError('model must be an ItemModel. For plain objects, use the data prop.')
  return <SelectField props={props} model={model as ItemModel<GridNode>} handleRef={handleRef} />
}

/** A form field that picks a row of a tree, or with `multiple` several, and searches as you type. Give it a label. */
export const TreeSelect = /* @__PURE__ */ forwardRef(function TreeSelect(
  props: AnySelectProps,
  ref: Ref<TreeSelectHandle>,
): ReactElement {
  const { className, style, data, model, value, multiple } = props
  return (
    <div className={className ? `rowan rowan-select ${className}` : 'rowan rowan-select'} style={style}>
      <Boundary resetKey={[data, model, value, multiple]} fallback={(error) => <Failure message={messageOf(error)} />}>
        <WithModel props={props} handleRef={ref} />
      </Boundary>
    </div>
  )
}) as unknown as TreeSelectComponent
