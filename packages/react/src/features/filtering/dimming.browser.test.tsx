import { expect, test } from 'vitest'
import { mount, scroller } from '../../core/testing/grid.fixture.tsx'
import 'rowan-grid/styles.css'

test('the rows of a busy grid dim only after a while, and at once no longer when it is done', () => {
  mount('a b')
  const body = scroller().querySelector('.rowan-body')
  const opacity = () => getComputedStyle(body).opacity
  scroller().setAttribute('aria-busy', 'true')
  expect(opacity()).toBe('1')
  body.getAnimations()[0].finish()
  expect(opacity()).toBe('0.55')
  scroller().toggleAttribute('data-partial')
  expect(opacity()).toBe('1')
  scroller().toggleAttribute('data-partial')
  body.getAnimations()[0].finish()
  scroller().removeAttribute('aria-busy')
  expect(opacity()).toBe('1')
})
