import { describe, expect, test } from 'vitest'
import { Paths, RangedPaths } from '#testing/path-models'
import { ARRANGE, checkModel, FETCH_RANGE, LOADED_RANGES, ProxyModel, SortFilterModel } from '../index.ts'

const BILLION = 1_000_000_000
const live = () => new AbortController().signal

describe('a model that loads by range', () => {
  test.each([
    ['alone', (model) => model],
    ['in a proxy', (model) => new ProxyModel(model)],
  ])('passes through arrivals, evictions and new counts, with a billion rows, %s', async (_name, wrap) => {
    const source = new RangedPaths(BILLION, BILLION)
    const model = wrap(source)
    const stop = checkModel(model)
    expect(source.requests).toEqual([])
    const controller = new AbortController()
    await model[FETCH_RANGE](null, BILLION - 3, BILLION, controller.signal)
    await model[FETCH_RANGE]('999999999', 5, 8, live())
    source.widths[0] += BILLION
    source.send({ type: 'insert', parent: null, row: BILLION, count: BILLION })
    controller.abort()
    source.widths[0] = 7
    source.send({ type: 'layout', parent: null })
    stop()
    expect(source.childCalls).toBeLessThan(100_000)
  })

  const ranged = (overrides, count = 100) => {
    const model = new RangedPaths(count)
    model.load(null, 10, 20)
    const { child } = model
    const loaded = new Set(Array.from({ length: 10 }, (_, row) => child.call(model, null, 10 + row)))
    const fixed = (parent, row) => (parent === null && loaded.has(String(row)) ? String(row) : undefined)
    return Object.assign(model, { child: fixed }, overrides)
  }
  const listing = (...ranges) => ({ [LOADED_RANGES]: (parent) => (parent === null ? ranges : []) })

  test.each([
    ['must list only loaded rows', listing([10, 21])],
    ['must list every loaded row', listing([10, 19])],
    ['in order, apart and within rowCount', listing([10, 20], [12, 14])],
    ['in order, apart and within rowCount', listing([10, 101])],
    ['must come with [FETCH_RANGE]', { [FETCH_RANGE]: undefined }],
    ['child must give a node', { [FETCH_RANGE]: undefined, [LOADED_RANGES]: undefined }],
  ])('is caught where %s', (rule, overrides) => {
    expect(() => checkModel(ranged(overrides))).toThrow(rule)
  })

  test('may do without LOADED_RANGES only while its lists are short', () => {
    checkModel(ranged({ [LOADED_RANGES]: undefined }))()
    expect(() => checkModel(ranged({ [LOADED_RANGES]: undefined }, BILLION))).toThrow('needs [LOADED_RANGES]')
  })

  test('is caught when rows arrive in silence', () => {
    const model = new RangedPaths(BILLION)
    const stop = checkModel(model)
    Object.assign(model, { emit() {} }).load(null, 500, 502)
    expect(stop).toThrow('must be announced, but row 500 of the root holds node "500" where undefined was expected')
  })

  test.each([
    ['must load its rows before it resolves', async () => {}],
    ['must return a promise', () => {}],
  ])('is caught when a fetch breaks: %s', async (rule, fetchRange) => {
    const model = ranged({ [FETCH_RANGE]: fetchRange })
    const stop = checkModel(model)
    await expect(model[FETCH_RANGE](null, 0, 5, live())).rejects.toThrow(rule)
    stop()
    expect(model[FETCH_RANGE]).toBe(fetchRange)
  })

  test('is caught when it evicts rows that are still wanted', async () => {
    const model = new RangedPaths(100)
    let evict: () => void
    model[FETCH_RANGE] = async (parent, start, end) => {
      evict = model.load(parent, start, end)
    }
    checkModel(model)
    await model[FETCH_RANGE](null, 0, 5, live())
    expect(evict).toThrow('must stay until their signal aborts')
  })

  test('is caught when an evicted node keeps its row', () => {
    const model = Object.assign(new RangedPaths(100), { row: Number })
    const evict = model.load(null, 0, 5)
    checkModel(model)
    expect(evict).toThrow('the row of a removed node must be -1')
  })
})

test('a billion rows that need no loading are sampled', () => {
  const model = new Paths(BILLION)
  const stop = checkModel(model)
  model.send({ type: 'data', nodes: ['5000'] })
  stop()
  expect(model.childCalls).toBeLessThan(100_000)
  const wrongAtTheEnd = Object.assign(new Paths(BILLION), { parent: (node) => (node === '999999999' ? '0' : null) })
  expect(() => checkModel(wrongAtTheEnd)).toThrow('parent must be the inverse of child')
})

describe('a model that arranges itself', () => {
  const arranging = (arrange) => {
    const model = new Paths(3, 2)
    return Object.assign(model, { [ARRANGE]: () => arrange(model) })
  }

  test('passes when it gives itself, or a sound copy', () => {
    checkModel(arranging((model) => model))()
    checkModel(arranging(() => new Paths(3, 2)))()
  })

  test.each([
    ['must return an ItemModel', () => ({})],
    ['[ARRANGE] must not throw', () => JSON.parse('')],
    ['no side effect, but it subscribes', (model) => new SortFilterModel(model)],
    ['no side effect, but it fetches', (model) => model.fetchMore(null) && model],
    ['no side effect, but it sends a change', (model) => model.send({ type: 'reset' }) ?? model],
    ['must not change the model', (model) => model.widths.fill(1) && model],
    ['must keep the columns', () => Object.assign(new Paths(3, 2), { columnCount: () => 2 })],
    ['must keep its id in every arrangement', () => Object.assign(new Paths(3, 2), { id: (node) => `#${node}` })],
    ['parent must be the inverse of child', () => Object.assign(new Paths(3, 2), { parent: () => null })],
  ])('is caught: %s', (rule, arrange) => {
    expect(() => checkModel(arranging(arrange))).toThrow(rule)
  })

  class Bracketed extends ProxyModel {
    data(node, column, role) {
      return role === 'display' ? `[${super.data(node, column, role)}]` : undefined
    }
  }

  test('passes in a proxy, unless arranging loses the overrides', () => {
    const source = arranging(() => new Paths(3, 2))
    checkModel(new Bracketed(source))()
    class Forgetful extends Bracketed {
      withSource(arranged) {
        return arranged
      }
    }
    expect(() => checkModel(new Forgetful(source))).toThrow('overrides must apply when it is arranged')
  })
})

test('a proxy is caught when it swallows a change, or reorders rows and still forwards `row`', () => {
  class Silent extends ProxyModel {
    sourceChanged() {}
  }
  const source = new Paths(3)
  const stop = checkModel(new Silent(source))
  source.widths[0]++
  source.send({ type: 'insert', parent: null, row: 3, count: 1 })
  expect(stop).toThrow('must be announced')

  class Reversed extends ProxyModel {
    child(parent, row) {
      return super.child(parent, this.rowCount(parent) - 1 - row)
    }
  }
  expect(() => checkModel(new Reversed(source))).toThrow('row must be the inverse of child')
})
