import { act, render, screen } from '@testing-library/react'
import user from '@testing-library/user-event'
import { renderToString } from 'react-dom/server'
import { Controller, useForm } from 'react-hook-form'
import { expect, test, vi } from 'vitest'
import { row } from '../../core/testing/grid.fixture.tsx'
import { TreeSelect } from '../../index.ts'
import { chips, FOOD, form, input, isOpen, mountSelect, submitted } from './select.fixture.tsx'

test.each([false, true])('required wants a pick, not typed text (multiple: %s)', async (multiple) => {
  mountSelect({ required: true, multiple })
  expect([form().checkValidity(), submitted()]).toEqual([false, multiple ? [] : ['']])
  await user.type(input(), 'kale')
  expect(form().checkValidity()).toBe(false)
  await user.keyboard('{Enter}{Escape}')
  expect([form().checkValidity(), submitted()]).toEqual([true, ['kale']])
})

test('a reset goes back to defaultValue, and leaves a controlled field without one alone', async () => {
  const { onChange, set } = mountSelect({ defaultValue: 'salt' })
  await user.type(input(), 'kale{Enter}')
  act(() => form().reset())
  expect([input().value, submitted(), onChange.mock.calls]).toEqual(['salt', ['salt'], [['kale'], ['salt']]])
  set({ value: 'pear', defaultValue: undefined })
  act(() => form().reset())
  expect([input().value, onChange.mock.calls.length]).toEqual(['pear', 2])
})

test('disabled closes the list and submits nothing, as a disabled fieldset does', async () => {
  const { set } = mountSelect({ defaultValue: 'salt' })
  await user.click(input())
  set({ disabled: true })
  expect([isOpen(), submitted()]).toEqual([false, []])
  set({ disabled: false })
  const fieldset = Object.assign(document.createElement('fieldset'), { disabled: true })
  const parent = form()
  fieldset.append(...parent.children)
  parent.append(fieldset)
  await user.click(document.querySelector('.rowan-select-arrow'))
  expect([isOpen(), submitted()]).toEqual([false, []])
})

test('React Hook Form focuses it on an error, hears one blur, and resets it', async () => {
  const save = vi.fn()
  function Order() {
    const { control, handleSubmit, reset, formState } = useForm()
    return (
      <form onSubmit={handleSubmit((values) => save(values))}>
        <Controller
          name="food"
          control={control}
          rules={{ required: true }}
          render={({ field }) => <TreeSelect aria-label="Food" data={FOOD} field="name" {...field} />}
        />
        <output>{formState.touchedFields.food ? 'touched' : 'untouched'}</output>
        <button type="submit">Save</button>
        <button type="button" onClick={() => reset({ food: '' })}>
          New
        </button>
      </form>
    )
  }
  render(<Order />)
  await user.click(screen.getByText('Save'))
  await vi.waitFor(() => expect(document.activeElement).toBe(input()))
  await user.keyboard('{ArrowDown}')
  await user.click(row('salt'))
  expect(screen.getByRole('status').textContent).toBe('untouched')
  await user.click(screen.getByText('Save'))
  expect([save.mock.calls, screen.getByRole('status').textContent]).toEqual([[[{ food: 'salt' }]], 'touched'])
  await user.click(screen.getByText('New'))
  expect([input().value, submitted()]).toEqual(['', ['']])
})

test("the server's HTML has the value, and hydrates", () => {
  const errors = vi.spyOn(console, 'error')
  const page = (
    <form>
      <TreeSelect aria-label="Food" name="food" data={FOOD} field="name" multiple defaultValue={['fruit']} />
    </form>
  )
  const container = document.body.appendChild(document.createElement('div'))
  container.innerHTML = renderToString(page)
  expect([chips(), submitted()]).toEqual(['fruit', ['apple', 'pear']])
  const onRecoverableError = vi.fn()
  render(page, { container, hydrate: true, onRecoverableError })
  expect([onRecoverableError.mock.calls, errors.mock.calls]).toEqual([[], []])
})
