import { render, screen } from '@testing-library/react'
import userEvent from '@testing-library/user-event'
import { expect, test, vi } from 'vitest'
import { RoleForm } from './role-form.tsx'

const item = (name: string) => screen.getByRole('treeitem', { name })
const press = (name: string) => userEvent.click(screen.getByRole('button', { name }))

test('checking a group saves all its permissions, once a team is picked', async () => {
  const onSave = vi.fn()
  render(<RoleForm onSave={onSave} />)
  expect(item('Orders').getAttribute('aria-checked')).toBe('mixed')
  await userEvent.click(item('People'))
  await press('Save')
  expect(onSave).not.toHaveBeenCalled()
  await userEvent.type(screen.getByLabelText('Team'), 'whole{Enter}')
  await press('Save')
  expect(onSave).toHaveBeenCalledWith('wholesale', ['orders.read', 'people.invite', 'people.remove'])
})

test('Space checks a row, and Reset goes back', async () => {
  render(<RoleForm onSave={vi.fn()} />)
  await userEvent.tab()
  await userEvent.tab()
  await userEvent.keyboard('{ArrowDown}{ArrowDown} ')
  expect(item('Orders').getAttribute('aria-checked')).toBe('true')
  await press('Reset')
  expect(screen.getAllByRole('treeitem', { checked: true })).toEqual([item('See orders')])
})
