// Runs in the browser. Each step prepares, and gives the function that is timed until the right figures are on screen.
//
// An adapter is grids/NAME.jsx, and exports:
//   amountSelector, valueSelector    the cells of the column "amount", totals too; the values in a filter's list
//   mount(host, orders)              shows them above a row of totals, and returns an object with
//     filterFrom(field, min), groupBy(fields), openFirstGroup(keys), openFilter(field)
//     editor(id, field)              finds a cell, and gives a function that sets it
import { host, textsOnScreen, timed, watchThread } from '../tree-cases/screen.mjs'
import { makeOrders, sumOf } from './orders.mjs'

const GROUP_BY = ['country', 'state']
const LEAST_AMOUNT = 5000

export class OrderScene {
  constructor(adapter, { size }) {
    this.adapter = adapter
    // The grid gets `orders`, and may change them. What is expected comes from `model`.
    this.orders = makeOrders(size)
    this.model = makeOrders(size)
  }

  /** A test of whether all these amounts are on screen. */
  shows(amounts) {
    return () => {
      const shown = textsOnScreen(this.adapter.amountSelector).map((text) => Number(text.replaceAll(',', '')))
      return amounts.every((amount) => shown.includes(amount))
    }
  }

  /** The first rows of a flat list, and its total. */
  showsList(orders) {
    return this.shows([...orders.slice(0, 20).map(({ amount }) => amount), sumOf(orders)])
  }
}

export const orderSteps = {
  mount(scene) {
    const isShown = scene.showsList(scene.model)
    return () => timed(() => Object.assign(scene, { grid: scene.adapter.mount(host, scene.orders) }), isShown)
  },

  /** Half of the rows pass. */
  columnFilter(scene) {
    const isShown = scene.showsList(scene.model.filter(({ amount }) => amount >= LEAST_AMOUNT))
    return () => timed(() => scene.grid.filterFrom('amount', LEAST_AMOUNT), isShown)
  },

  /** Twenty closed groups of five. */
  group(scene) {
    const countries = Map.groupBy(scene.model, ({ country }) => country)
    const isShown = scene.shows([...[...countries.values()].map(sumOf), sumOf(scene.model)])
    scene.isGrouped = true
    return () => timed(() => scene.grid.groupBy(GROUP_BY), isShown)
  },

  /** The cell, its two groups and the footer all change. */
  async editGrouped(scene) {
    if (!scene.isGrouped) await orderSteps.group(scene)()
    const [first] = scene.model
    const country = scene.model.filter((order) => order.country === first.country)
    const state = country.filter((order) => order.state === first.state)
    const showsTotals = () => scene.shows([first.amount, ...[state, country, scene.model].map(sumOf)])
    await timed(() => scene.grid.openFirstGroup([first.country, first.state]), showsTotals())
    const edit = scene.grid.editor(first.id, 'amount')
    first.amount += 11
    const isShown = showsTotals()
    return () => timed(() => edit(first.amount), isShown)
  },

  openValues(scene) {
    const firstValues = [...new Set(scene.model.map(({ customer }) => customer))].sort().slice(0, 4)
    const isShown = () => {
      const shown = textsOnScreen(scene.adapter.valueSelector)
      return firstValues.every((value) => shown.includes(value))
    }
    return async () => {
      const stop = watchThread()
      const openValues = await timed(() => scene.grid.openFilter('customer'), isShown)
      return { openValues, longestTask: stop().longestTask }
    }
  },
}
