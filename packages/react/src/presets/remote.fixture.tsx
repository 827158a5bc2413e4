import { act, render } from '@testing-library/react'
import { createRef, type ReactElement, type RefObject, StrictMode } from 'react'
import { COLUMNS, type Row } from '../../../model/src/remote/server.fixture.ts'
import {
  type ModelGridProps,
  type RemoteModel,
  type RemoteModelOptions,
  TreeGrid,
  type TreeGridHandle,
  type TreeItem,
  useRemoteModel,
} from '../index.ts'

type Props = Partial<ModelGridProps<TreeItem<Row>>>

export interface Mounted {
  ref: RefObject<TreeGridHandle<TreeItem<Row>> | null>
  model: RemoteModel<Row>
  /** Renders again with more props. */
  set(props: Props): Promise<void>
}

/** Lets answers come and the grid draw them, several rounds deep. */
export async function settle(milliseconds = 0): Promise<void> {
  for (let round = 0; round < 6; round++)
    await act(() => new Promise((resolve) => setTimeout(resolve, round === 0 ? milliseconds : 0)))
}

/** A grid on a `RemoteModel` in StrictMode, with its options written inline. */
export async function mountRemote(options: RemoteModelOptions<Row>, first: Props = {}): Promise<Mounted> {
  const ref = createRef<TreeGridHandle<TreeItem<Row>>>()
  let props = first
  function App(more: Props): ReactElement {
    const model = useRemoteModel<Row>({ columns: COLUMNS.map((column) => ({ ...column })), ...options })
    return <TreeGrid ref={ref} aria-label="Rows" style={{ height: 400 }} {...more} model={model} />
  }
  const view = render(<App {...props} />, { wrapper: StrictMode })
  await settle()
  return {
    ref,
    model: ref.current?.model as RemoteModel<Row>,
    async set(more) {
      props = { ...props, ...more }
      view.rerender(<App {...props} />)
      await settle()
    },
  }
}
