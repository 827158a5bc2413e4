import { useState } from 'react'

/** The least tree that ARIA allows, without Rowan. What Orca fails to say here is no fault of Rowan's. */
export function PlainTree() {
  const [isOpen, setOpen] = useState(false)
  const [isChecked, setChecked] = useState(false)
  function onKeyDown({ key, target }) {
    if (key === 'ArrowRight' || key === 'ArrowLeft') setOpen(key === 'ArrowRight')
    if (key === 'ArrowDown') target.nextSibling?.focus()
    if (key === 'ArrowUp') target.previousSibling?.focus()
    if (key === ' ') setChecked(!isChecked)
  }
  return (
    <div role="tree" aria-label="Food" onKeyDown={onKeyDown}>
      <div role="treeitem" tabIndex={-1} aria-level={1} aria-checked={isChecked}>
        Bread
      </div>
      <div role="treeitem" tabIndex={0} aria-level={1} aria-expanded={isOpen}>
        Fruit
      </div>
      {isOpen && (
        <div role="treeitem" tabIndex={-1} aria-level={2}>
          Pear
        </div>
      )}
    </div>
  )
}
