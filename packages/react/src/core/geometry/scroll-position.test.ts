import { expect, test } from 'vitest'
import { ScrollPosition } from './scroll-position.ts'

test('a wheel step that the browser has not yet reported outlasts reseating the thumb', () => {
  const element = {
    scrollTop: 3_000_000,
    scrollBy: (_, y) => Object.assign(element, { scrollTop: element.scrollTop + y }),
  }
  const position = new ScrollPosition()
  position.resize(5_000_000 * 28, 400, 0)
  position.scrolled(element.scrollTop)
  const start = position.offset
  element.scrollTop += 120
  position.scrolled(element.scrollTop)
  expect(position.syncScrollbarAtRest()).toBe(true)
  element.scrollTop += 120
  position.applyTo(element)
  position.scrolled(element.scrollTop)
  expect(position.offset - start).toBe(240)
})
