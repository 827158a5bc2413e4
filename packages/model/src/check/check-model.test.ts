import { describe, expect, test } from 'vitest'
import { type Change, checkModel, ItemModel } from '../index.ts'

/** Nodes are letters; `rows` holds each parent's children, under '' for the root. */
class Letters extends ItemModel<string> {
  rows: Record<string, string[]> = { '': ['a', 'd'], a: ['b', 'c'] }
  rowCount(parent: string | null) {
    return this.rows[parent ?? '']?.length ?? 0
  }
  child(parent: string | null, row: number) {
    return this.rows[parent ?? '']?.[row]
  }
  parent(node: string) {
    return Object.keys(this.rows).find((key) => this.rows[key]?.includes(node)) || null
  }
  data(node: string, _column: number, role: string) {
    return (role === 'display' ? node : undefined) as never
  }
  change(rows: Record<string, string[]>, change: Change<string>) {
    Object.assign(this.rows, rows)
    this.emit(change)
  }
}

const letters = (overrides: object = {}) => Object.assign(new Letters(), overrides)

test('a sound model passes, through every kind of change, and nothing is loaded', () => {
  let loads = 0
  const model = letters({ canFetchMore: () => true, fetchMore: async () => void loads++ })
  const stop = checkModel(model)
  model.change({ a: ['b', 'x', 'c'], x: ['y'] }, { type: 'insert', parent: 'a', row: 1, count: 1 })
  model.change({ a: ['x', 'c'], d: ['b'] }, { type: 'move', node: 'b', from: 'a', fromRow: 0, to: 'd', toRow: 0 })
  model.change({ a: ['c', 'x'] }, { type: 'layout', parent: 'a' })
  model.change({}, { type: 'data', nodes: ['y'], columns: [0] })
  model.change({ a: ['c'] }, { type: 'remove', parent: 'a', row: 1, nodes: ['x'] })
  model.change({ '': ['z'] }, { type: 'reset' })
  stop()
  expect(loads).toBe(0)
})

describe('a broken structure', () => {
  test.each([
    ['rowCount must be a whole number', { rowCount: () => -1 }],
    ['child must give a node for each row', { rowCount: () => 3 }],
    ['child out of range must be undefined', { child: () => 'a' }],
    ['parent must be the inverse of child', { parent: () => null }],
    ['row must be the inverse of child', { row: () => 0 }],
    ['ids must be unique', { id: () => 1 }],
    ['find must be the inverse of id', { find: () => undefined }],
    ['hasChildren must be true', { hasChildren: () => false }],
    ['display role must be text', { data: () => 5 }],
    ['data out of range must not throw', { data: (node: string, column: number) => ([node][column] as string).trim() }],
    ['column ids must be unique', { columnCount: () => 2, columnId: () => 'x' }],
    ['columnTree must have one node for each column', { columnTree: new Letters() }],
    [
      'one place only',
      {
        rows: { '': ['a', 'a'] },
        row: (
          (row) => () =>
            row++
        )(0),
      },
    ],
  ])('%s', (rule, overrides) => {
    expect(() => checkModel(letters(overrides))).toThrow(rule)
  })
})

describe('a wrong change', () => {
  test.each<[string, Record<string, string[]>, Change<string>]>([
    ['"insert" change must say where', { a: ['x', 'b', 'c'] }, { type: 'insert', parent: 'a', row: 2, count: 1 }],
    ['"remove" change must name', { a: ['b'] }, { type: 'remove', parent: 'a', row: 0, nodes: ['b'] }],
    [
      '"move" change must say',
      { a: ['c', 'b'] },
      { type: 'move', node: 'b', from: 'a', fromRow: 0, to: 'a', toRow: 2 },
    ],
    ['must keep the same children', { a: ['c', 'x'] }, { type: 'layout', parent: 'a' }],
    ['must name nodes that are in the model', {}, { type: 'data', nodes: ['x'] }],
    ['must name columns that exist', {}, { type: 'header', column: 1 }],
    ['every change of rows must be announced', { a: ['b'] }, { type: 'data', nodes: ['d'] }],
  ])('%s', (rule, rows, change) => {
    const model = letters()
    checkModel(model)
    expect(() => model.change(rows, change)).toThrow(rule)
  })
})

test('stopping catches a silent change, and ends the checking', () => {
  const model = letters()
  const stop = checkModel(model)
  model.rows.a = []
  expect(stop).toThrow('must be announced')
  expect(() => model.change({}, { type: 'data', nodes: ['x'] })).not.toThrow()
})
