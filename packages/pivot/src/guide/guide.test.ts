import { type Change, checkModel } from 'rowan-grid/model'
import { type FormatOptions, type GuideItem, GuideItemModel, TreeFormat } from 'rowan-grid/pivot'
import { describe, expect, onTestFinished, test } from 'vitest'

function emptyGuide(format: FormatOptions = {}) {
  const guide = new GuideItemModel({ name: 'Place', format: { locale: 'en-US', ...format } })
  onTestFinished(checkModel(guide))
  return guide
}

function places() {
  const guide = emptyGuide()
  const total = guide.appendRow(null, { key: '//', payload: [9, 8, 7, 6] })
  const spain = guide.appendRow(total, { key: 'ES', label: 'Spain', payload: [5, 4, null, 2] })
  const alba = guide.appendRow(spain, { key: 'AB', label: 'Alba', payload: [1, null, 0, -2] })
  const blank = guide.appendRow(total, { key: null })
  const changes: Change<GuideItem>[] = []
  guide.subscribe((change) => changes.push(change))
  return { guide, total, spain, alba, blank, changes }
}

function row(payload: (number | null)[], format: FormatOptions = {}) {
  const guide = emptyGuide(format)
  const item = guide.appendRow(null, { key: 'a', payload })
  const role = (name: 'display' | 'background' | 'toolTip') => payload.map((_, i) => guide.data(item, i + 1, name))
  return { guide, item, role }
}

describe('heads', () => {
  test('an item is a total, a branch or a leaf', () => {
    const { guide, total, spain, alba } = places()
    expect(
      [total, spain, alba].map((item) => [item.type(), item.isTotal(), item.isBranch(), item.isLeaf(), item.depth()]),
    ).toEqual([
      ['total', true, false, false, 0],
      ['branch', false, true, false, 1],
      ['leaf', false, false, true, 2],
    ])
    expect([guide.len(), guide.numRecords('leaf'), guide.numRecords('branch'), guide.numRecords('total')]).toEqual([
      4, 2, 1, 1,
    ])
  })

  test('the total is no part of a path', () => {
    const { guide, total, alba } = places()
    expect([alba.getFullKey(), alba.getFullDesc(), guide.id(alba)]).toEqual(['ES-AB', ['Spain', 'Alba'], '["ES","AB"]'])
    expect([total.getKey(), total.getLabel(), total.getPath()]).toEqual(['//', 'Grand Total', []])
  })

  test('headers', () => {
    const { guide, alba } = places()
    expect(alba.getFullHeadInfo()).toBe('Alba')
    expect(alba.getFullHeadInfo({ content: 'key', format: 'string' })).toBe('ES-AB')
    expect(alba.getHeader({ format: 'string', delimiter: ' / ' })).toBe('Spain / Alba')
    expect(alba.getFullHeadInfo({ format: 'array' })).toEqual(['Spain', 'Alba'])
    expect(alba.getFullHeadInfo({ format: 'array', sparse: true })).toEqual(['', 'Alba'])
    expect(guide.asHdr({ offset: 1 })).toEqual(['', 'Grand Total', 'Spain', 'Alba', '(blank)'])
    expect(guide.asHdrFilter((item) => item.isLeaf(), { format: 'array', normArray: 2, offset: 1 })).toEqual([
      ['', ''],
      ['Spain', 'Alba'],
      ['(blank)', ''],
    ])
  })

  test('searching goes by key or by label', () => {
    const { guide, total, spain, alba, blank } = places()
    expect(guide.searchHierarchy(['ES', 'AB'])).toBe(alba)
    expect(guide.searchHierarchy(['Spain', 'Alba'], 'display')).toBe(alba)
    expect(guide.searchHierarchy([])).toBe(total)
    expect(total.searchChildren(null)).toBe(blank)
    expect([guide.searchHierarchy(['AB']), spain.searchChildren('Alba'), guide.find('{')]).toEqual([
      null,
      null,
      undefined,
    ])
    const vigo = guide.appendRow(spain, { key: 'Vigo' })
    expect(spain.searchChildren('Vigo', 'display')).toBe(vigo)
    expect(Array.from(guide.traverse(spain), (item) => item.get('key'))).toEqual(['ES', 'AB', 'Vigo'])
  })

  test('keys keep their types, and a dictionary refuses to mix them up', () => {
    const guide = emptyGuide()
    const keys = [1, '1', null, 'null', '__proto__']
    const items = keys.map((key) => guide.appendRow(null, { key }))
    for (const [index, key] of keys.entries()) expect(guide.searchHierarchy([key])).toBe(items[index])
    expect(() => guide.asDict()).toThrow('The paths [1] and ["1"] share the full key "1".')
    expect(() => guide.appendRow(null, { key: 1 })).toThrow('The key 1 is already taken')
    expect(guide.appendRow(null, { key: 'a-b\\' }).getFullKey()).toBe('a\\-b\\\\')
  })

  test('a failing parent does not hide its children from a dictionary', () => {
    const { guide, alba } = places()
    expect(guide.asDict().get('ES-AB')).toEqual({ idx: 2, objid: alba })
    expect(guide.asDictFilter((item) => item.isLeaf()).get('ES-AB')).toEqual({ idx: 0, oidx: 2, objid: alba })
  })
})

describe('payloads', () => {
  test('a shorter list changes its own entries and a longer one grows the vector, each with one change', () => {
    const { guide, alba, changes } = places()
    alba.getPayload()[0] = 99
    alba.setPayload([3, 4])
    expect([alba.getPayload(), changes.length]).toEqual([[3, 4, 0, -2], 1])
    alba.setPayload([1, 2, 3, 4, 5, null])
    expect([alba.lenPayload(), guide.columnCount(), changes.length]).toEqual([6, 7, 2])
  })

  test('reading past the end gives null, and writing there grows the vector', () => {
    const { blank } = places()
    expect([blank.gpi(9), blank.lenPayload()]).toEqual([null, 0])
    blank.spi(2, 5)
    expect([blank.getPayload(), blank.get(2), blank.get('value')]).toEqual([[null, null, 5], 5, '(blank)'])
    expect(() => blank.spi(-1, 5)).toThrow('whole number')
    expect(() => blank.setPayload([1, 'x' as never])).toThrow('numbers and null, not "x"')
    expect(blank.gpi(0)).toBeNull()
  })

  test('setColumn replaces a cell and setUpdateColumn keeps the rest of it', () => {
    const { alba } = places()
    alba.setBackup()
    alba.setUpdateColumn(1, 'note', 'toolTip')
    const cell = alba.setUpdateColumn(1, 7)
    expect([cell?.data(), cell?.data('toolTip'), cell?.originalValue]).toEqual([7, 'note', 1])
    alba.setColumn(1, 8)
    expect([alba.getColumnData(0), alba.getColumnData(0, 'toolTip'), cell?.originalValue]).toEqual([8, null, null])
    expect([alba.getColumn(0), alba.getColumn(5), alba.setColumn(0, 1)]).toEqual([null, null, null])
    alba.restoreBackup()
    expect(Array.from(alba.rowTraverse(), (each) => each.data())).toEqual([8, null, 0, -2])
  })

  test('the first backup wins until it is restored', () => {
    const { alba } = places()
    alba.setBackup()
    alba.setPayload([10, 20, 30, 40, 50])
    alba.setBackup()
    alba.spi(0, 11)
    alba.restoreBackup()
    expect(alba.getPayload()).toEqual([1, null, 0, -2])
    alba.spi(0, 5)
    alba.getColumn(1)?.setBackup()
    alba.spi(0, 6)
    alba.getColumn(1)?.restoreBackup()
    expect(alba.gpi(0)).toBe(5)
  })

  test('simplify keeps zero, and its hierarchical form has a list for each level', () => {
    const { alba } = places()
    expect(alba.simplify()).toEqual([
      [1, 0, -2],
      [0, 2, 3],
    ])
    expect(alba.simplifyHierarchical()).toEqual([
      [
        [9, 7, 6],
        [5, null, 2],
        [1, 0, -2],
      ],
      [0, 2, 3],
    ])
  })

  test('an orthogonal guide heads the columns, and its subtotals stay out of the statistics', () => {
    const { guide: across, spain } = places()
    const { guide, item } = row([100, 50, 1, 3])
    guide.orthogonal = across
    expect([guide.lenPayload(), guide.lenPayload(true), guide.headerData(3, 'display')]).toEqual([4, 2, 'Alba'])
    expect(item.getStatistics()?.avg).toBe(2)
    across.appendRow(spain, { key: 'VI' })
    expect([guide.columnCount(), guide.columnId(4)]).toEqual([6, '["ES","VI"]'])
  })
})

describe('statistics and format', () => {
  test.each([
    [
      [1, 2, null, 3, 4, 100],
      { avg: 22, std: 43.617656975128774, min: 1, max: 100, median: 3, out_low: -72.75, out_hig: 78.75 },
    ],
    [
      [2, 4, 4, 4, 5, 5, 7, 9],
      { avg: 5, std: 2.138089935299395, min: 2, max: 9, median: 4.5, out_low: 1.5, out_hig: 7.5 },
    ],
    [[1, null], null],
  ])('of %j', (values, expected) => {
    expect(row(values).item.getStatistics()).toEqual(expected)
  })

  test('an outlier lies strictly outside the fences, and follows edits', () => {
    const { guide, item, role } = row([2, 4, 4, 4, 5, 5, 7, 9])
    expect(role('background')[7]).toBeUndefined()
    guide.setStats(true)
    expect(role('background').map(Boolean)).toEqual([false, false, false, false, false, false, false, true])
    expect(role('background')[7]).toContain('--rowan-outlier')
    expect(role('toolTip')[7]).toMatch(/^Outlier/)
    item.spi(7, 7.5)
    expect(role('background')[7]).toBeUndefined()
  })

  test('negatives are red unless that is off', () => {
    expect(row([-1, 1]).role('background')).toEqual([expect.stringContaining('--rowan-negative'), undefined])
    expect(row([-1], { redNegatives: false }).role('background')).toEqual([undefined])
  })

  test('numbers follow the format, and whole ones show no decimals', () => {
    const values = [1234.567, null, -0.001]
    expect(row(values).role('display')).toEqual(['1,234.57', '', '0.00'])
    expect(row(values, { thousandSeparator: '.', decimalMarker: ',' }).role('display')[0]).toBe('1.234,57')
    expect(row(values, { decimalMarker: ',', decimalPlaces: 1 }).role('display')[0]).toBe('1.234,6')
    expect(row(values, { locale: 'es' }).role('display')[0]).toBe('1.234,57')
    const { guide, item, role } = row([1000, -0])
    expect(role('display')).toEqual(['1,000', '0'])
    expect([guide.data(item, 0, 'align'), guide.data(item, 1, 'align')]).toEqual(['start', 'end'])
    expect(new TreeFormat({ locale: 'de' })).toMatchObject({
      stats: false,
      yellowOutliers: true,
      thousandSeparator: '.',
    })
  })
})
