import type { PivotSpec } from 'rowan-grid/pivot'
import type { Database } from '../../../tools/databases/database.ts'
import { draw, pick } from './made-up.ts'

/** Four countries to a region, and three products to a category: the SQL counts on that. */
const COUNTRIES = {
  Europe: ['Germany', 'France', 'Spain', 'Türkiye'],
  Americas: ['United States', 'Brazil', 'Canada', 'Mexico'],
  'Asia Pacific': ['Japan', 'India', 'Australia', 'Vietnam'],
  Africa: ['Nigeria', 'South Africa', 'Kenya', "Côte d'Ivoire"],
}
const PRICES = {
  Seeds: { 'Meadow mix': 4.5, 'Tomato seeds': 2.9, 'Herb set': 7.8 },
  Tools: { Trowel: 11.5, 'Pruning shears': 24, Spade: 38 },
  Watering: { 'Watering can': 16, Hose: 29.5, 'Drip kit': 54 },
  Trees: { 'Rowan sapling': 32, 'Apple tree': 47, 'Olive tree': 89 },
}
const CHANNELS = ['Online', 'Shop', 'Wholesale']

export const SALES_LAYOUT: PivotSpec = {
  rows: ['Region', 'Country', 'Customer'],
  columns: [{ field: 'Date', by: 'year' }],
  values: [{ field: 'Revenue', aggregate: 'sum' }],
}

/** Fills the table `sales` with made-up sales of a garden supplier, the same ones each time. */
export async function generateSales(database: Database, count: number): Promise<void> {
  const products = Object.values(PRICES).flatMap((prices) => Object.entries(prices))
  const sql = `CREATE TABLE sales AS
SELECT
  id + 1 AS "Order",
  DATE '2021-01-01' + CAST(floor(pow(id / ${count}, 0.8) * 1826) AS integer) AS "Date",
  ${pick(Object.keys(COUNTRIES), 'country // 4')} AS "Region",
  ${pick(Object.values(COUNTRIES).flat(), 'country')} AS "Country",
  'C-' || (10000 + country * 2000 + customer) AS "Customer",
  ${pick(Object.keys(PRICES), 'product // 3')} AS "Category",
  ${pick(
    products.map(([name]) => name),
    'product',
  )} AS "Product",
  ${pick(CHANNELS, 'channel')} AS "Channel",
  CAST(units AS smallint) AS "Units",
  CAST(discount / 20 AS decimal(4, 2)) AS "Discount",
  CAST(units * [${products.map(([, price]) => price).join(', ')}][product + 1] * (1 - discount / 20) AS decimal(9, 2)) AS "Revenue"
FROM (
  SELECT id, ${draw(0, 4, 1.5)} * 4 + ${draw(1, 4, 1.6)} AS country, ${draw(2, 2000, 2)} AS customer,
    ${draw(3, products.length, 1.3)} AS product, ${draw(4, CHANNELS.length, 1.8)} AS channel,
    1 + ${draw(5, 6, 3)} * (1 + channel) AS units, ${draw(6, 5, 3)} AS discount
  FROM range(${count}) AS ids(id)
)`
  await database.query(sql, [], { signal: new AbortController().signal })
}
