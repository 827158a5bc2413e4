import { random } from '../numbers.mjs'

export const FIELDS = ['customer', 'amount', 'quantity', 'country', 'state']
export const SUMMED = ['amount', 'quantity']
const COUNTRIES = Array.from({ length: 20 }, (_, at) => `Country ${String.fromCharCode(65 + at)}`)
const STATES = ['Billed', 'Open', 'Packed', 'Returned', 'Shipped']

/** Seeded orders of `count / 10` customers. The first is in the first country and state, in any grid's order of groups. */
export function makeOrders(count) {
  const next = random(1)
  const below = (limit) => Math.floor(next() * limit)
  const letters = () => Array.from({ length: 10 }, () => 97 + below(26))
  const customers = Array.from({ length: Math.round(count / 10) }, () => String.fromCharCode(...letters()))
  return Array.from({ length: count }, (_, at) => ({
    id: `o${at}`,
    customer: customers[at < customers.length ? at : below(customers.length)],
    amount: below(10_000),
    quantity: 1 + below(20),
    country: COUNTRIES[at && below(COUNTRIES.length)],
    state: STATES[at && below(STATES.length)],
  }))
}

export const sumOf = (orders) => orders.reduce((sum, { amount }) => sum + amount, 0)
