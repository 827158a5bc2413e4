import type { FormEvent, ReactNode } from 'react'
import { TreeView } from 'rowan-grid'
import 'rowan-grid/styles.css'

interface Permission {
  id: string
  label: string
  includes?: Permission[]
}

const PERMISSIONS: Permission[] = [
  {
    id: 'orders',
    label: 'Orders',
    includes: [
      { id: 'orders.read', label: 'See orders' },
      { id: 'orders.refund', label: 'Refund orders' },
    ],
  },
  {
    id: 'people',
    label: 'People',
    includes: [
      { id: 'people.invite', label: 'Invite people' },
      { id: 'people.remove', label: 'Remove people' },
    ],
  },
]

export function RoleForm({ onSave }: { onSave(permissions: string[]): void }): ReactNode {
  function submit(event: FormEvent<HTMLFormElement>): void {
    event.preventDefault()
    onSave(new FormData(event.currentTarget).getAll('permissions').map(String))
  }

  return (
    <form onSubmit={submit}>
      <TreeView
        aria-label="Permissions"
        data={PERMISSIONS}
        field="label"
        childrenField="includes"
        defaultExpanded="all"
        selectionMode="none"
        checkable
        name="permissions"
        defaultChecked={['orders.read']}
      />
      <p>
        <button type="submit">Save</button> <button type="reset">Reset</button>
      </p>
    </form>
  )
}
