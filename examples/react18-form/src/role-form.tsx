import type { FormEvent, ReactNode } from 'react'
import { TreeSelect, TreeView } from 'rowan-grid'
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

const TEAMS = [
  {
    id: 'sales',
    name: 'Sales',
    children: [
      { id: 'retail', name: 'Retail' },
      { id: 'wholesale', name: 'Wholesale' },
    ],
  },
  { id: 'support', name: 'Support' },
]

export function RoleForm({ onSave }: { onSave(team: string, permissions: string[]): void }): ReactNode {
  function submit(event: FormEvent<HTMLFormElement>): void {
    event.preventDefault()
    const values = new FormData(event.currentTarget)
    onSave(String(values.get('team')), values.getAll('permissions').map(String))
  }

  return (
    <form onSubmit={submit}>
      <label htmlFor="team">Team</label>
      <TreeSelect
        id="team"
        name="team"
        data={TEAMS}
        field="name"
        placeholder="Choose a team"
        required
        style={{ margin: '0.5rem 0 1rem' }}
      />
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
