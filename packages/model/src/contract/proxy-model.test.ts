import { expect, test, vi } from 'vitest'
import { Paths, RangedPaths } from '#testing/path-models'
import { ARRANGE, checkModel, FETCH_RANGE, LOADED_RANGES, ProxyModel, SortFilterModel, TreeModel } from '../index.ts'
import { nested, shown } from '../tree/tree.fixture.ts'

class Loud extends ProxyModel {
  data(node, column, role) {
    const value = super.data(node, column, role)
    return role === 'display' ? `${value}!` : value
  }
}

const tree = (text) => new TreeModel({ data: nested(text), columns: [{ field: 'name' }] })
const SORTED = { sort: [{ column: '0' }], filter: '', columnFilters: [], groupBy: [] }
const arranging = () => Object.assign(new Paths(1), { [ARRANGE]: () => new Paths(2) })

test('overriding data alone gives a model that writes, undoes and sends changes', () => {
  const source = tree('a(b c) d')
  const model = new Loud(source)
  const stop = checkModel(model)
  model.moveRows([model.find('b')], model.find('d'), 0)
  model.removeRows(model.find('a'), 0, 1)
  model.setData(model.find('d'), 0, 'dee')
  expect(shown(model)).toBe('a d(b)')
  expect(model.data(model.find('d'), 0, 'display')).toBe('dee!')
  model.insertCopies(null, 0, model.copyRows([model.find('d')]))
  expect(source.data(source.child(null, 0), 0, 'display')).toBe('dee')
  for (let step = 0; step < 4; step++) model.history.undo()
  expect(shown(source)).toBe('a(b c) d')
  stop()
})

test('a filter above it sees the overridden text', () => {
  expect(shown(new SortFilterModel(new Loud(tree('ab b c')), { filter: 'b!' }))).toBe('ab b')
})

test('it has an optional method only where the source or the subclass has', () => {
  const plain = new Loud(new Paths(1))
  for (const key of [ARRANGE, FETCH_RANGE, LOADED_RANGES, 'setOpen', 'openBranches']) expect(plain[key]).toBeUndefined()
  expect(plain.supports('insertRows')).toBe(false)
  class Storing extends ProxyModel {
    openBranches() {
      return ['0']
    }
    insertRows() {
      return true
    }
  }
  expect(new Storing(new Paths(1)).openBranches()).toEqual(['0'])
  expect(new Storing(new Paths(1)).supports('insertRows')).toBe(true)
})

test('it fetches ranges from its source', async () => {
  const model = new Loud(new RangedPaths(100))
  await model[FETCH_RANGE](null, 5, 7, new AbortController().signal)
  expect(model[LOADED_RANGES](null)).toEqual([[5, 7]])
  expect(model.data(model.child(null, 5), 0, 'display')).toBe('5!')
})

test('it follows its source only while it has listeners, and until dispose', () => {
  const source = new Paths(1)
  const model = new Loud(source)
  const changed = vi.spyOn(model, 'sourceChanged')
  const heard = vi.fn()
  const change = { type: 'header', column: 0 } as const
  source.send(change)
  expect(changed).not.toHaveBeenCalled()
  const stops = [model.subscribe(heard), model.subscribe(() => {})]
  expect(changed.mock.calls).toEqual([[{ type: 'reset' }]])
  stops[1]()
  stops[1]()
  source.send(change)
  stops[0]()
  source.send(change)
  expect(changed).toHaveBeenCalledTimes(2)
  model.subscribe(heard)
  model.dispose()
  source.send(change)
  expect(heard.mock.calls).toEqual([[change]])
})

test('its overrides apply to the arranged source', () => {
  const arranged = new Loud(arranging())[ARRANGE](SORTED)
  expect(arranged.data(arranged.child(null, 1), 0, 'display')).toBe('1!')
})

test('a subclass with state must say how to copy it', () => {
  class Suffixed extends Loud {
    constructor(source, suffix = '') {
      super(source)
      this.suffix = suffix
    }
  }
  class WithField extends Loud {
    suffix = ''
  }
  class Copied extends Suffixed {
    withSource(source) {
      return new Copied(source, this.suffix)
    }
  }
  expect(() => new Suffixed(arranging(), '?')[ARRANGE](SORTED)).toThrow('Override withSource(source)')
  expect(() => new WithField(arranging())[ARRANGE](SORTED)).toThrow('WithField has a constructor or fields')
  expect(new Copied(arranging(), '?')[ARRANGE](SORTED).suffix).toBe('?')
})
