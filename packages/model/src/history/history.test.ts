import { expect, test } from 'vitest'
import { History, type Step } from '../index.ts'

/** A list whose actions give only what is required of them, and their edits. */
function list() {
  const history = new History()
  const cells = ['a', 'b']
  const steps: Step[] = []
  history.subscribe((event) => event.type === 'do' && steps.push(event.step))
  const set = (id: number, value: string) => {
    const previous = cells[id] as string
    const redo = () => cells.splice(id, 1, value)
    redo()
    history.record({
      redo,
      undo: () => cells.splice(id, 1, previous),
      edits: () => [{ type: 'set', id, column: 'x', value, previous }],
    })
  }
  return { history, cells, steps, set }
}

test('a batch is one step, and a new step ends redoing', () => {
  const { history, cells, set } = list()
  history.batch(() => [set(0, 'x'), set(0, 'y')])
  expect([history.undo(), history.undo(), cells.join('')]).toEqual([true, false, 'ab'])
  set(1, 'z')
  expect(history.redo()).toBe(false)
})

test('a batch that throws takes back its own writes', () => {
  const { history, cells, set, steps } = list()
  const failing = () =>
    history.batch(() => {
      set(1, 'y')
      throw new Error('Stop')
    })
  expect(failing).toThrow('Stop')
  expect([cells.join(''), steps.length]).toEqual(['ab', 0])
  history.batch(() => [set(0, 'x'), expect(failing).toThrow('Stop')])
  expect([cells.join(''), steps.length]).toEqual(['xb', 1])
})

test('a refused step is taken back from under later ones', async () => {
  const { history, cells, set, steps } = list()
  history.batch(() => [set(0, 'x'), set(1, 'x')])
  set(1, 'y')
  const errors: unknown[] = []
  history.subscribe((event) => event.type === 'rollback' && errors.push(event.error))
  history.track(steps[0] as Step, Promise.reject('no'))
  expect([history.isPending(0), history.isPending(0, 'x'), history.isPending(0, 'y')]).toEqual([true, true, false])
  await Promise.resolve()
  expect([cells.join(''), errors, history.isPending(0)]).toEqual(['ay', ['no'], false])
  expect([history.undo(), history.undo()]).toEqual([true, false])
})
