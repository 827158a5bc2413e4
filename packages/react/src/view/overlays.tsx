import { type ReactElement, useEffect, useRef } from 'react'
import type { Grid } from '../grid/grid.ts'

export function GridMenu({ grid }: { grid: Grid }): ReactElement | undefined {
  const { menu } = grid.state
  const Menu = grid.tools.loaded?.Menu
  return menu && Menu && <Menu {...menu} onClose={() => grid.set({ menu: undefined })} />
}

/** The checked ids as hidden inputs, which follow the form's reset. */
export function FormFields({ grid, name }: { grid: Grid; name: string }): ReactElement {
  const ref = useRef<HTMLSpanElement>(null)
  useEffect(() => {
    const form = ref.current?.closest('form')
    const reset = (): void => grid.checking.reset()
    form?.addEventListener('reset', reset)
    return () => form?.removeEventListener('reset', reset)
  }, [grid])
  return (
    <span ref={ref} hidden>
      {grid.checking.ids.map((id) => (
        <input key={`${typeof id} ${id}`} type="hidden" name={name} value={id} />
      ))}
    </span>
  )
}
