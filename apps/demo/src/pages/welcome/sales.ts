export interface Sale {
  id: number
  name: string
  state?: string
  units?: number
  revenue?: number
  children?: Sale[]
}

export const STATES = ['In stock', 'Running low', 'Sold out']

const CITIES = 'Lisbon Oslo Kyoto Nairobi Lima Toronto Vienna Seoul Dublin Perth'.split(' ')
const STREETS = 'Harbour Station Market Garden Bridge Castle River Mill Park Tower'.split(' ')
const DEPARTMENTS = 'Kitchen Lighting Textiles Storage Outdoor Bath Office Kids Dining Tools'.split(' ')
const COLOURS = 'Amber Slate Moss Coral Ivory Indigo Rust Sand Plum Teal'.split(' ')
const THINGS = 'basket lamp bowl shelf stool tray mirror rug vase hook'.split(' ')
const PRODUCTS = Array.from(
  { length: 1000 },
  (_, at) => `${COLOURS[at % 10]} ${THINGS[(at + Math.floor(at / 10)) % 10]} ${100 + at}`,
)

/** A million made-up products, a thousand in each department of each shop of each city. */
export function makeSales(): Sale[] {
  let id = 0
  let seed = 1
  const random = (count: number): number => {
    seed = (seed * 48271) % 2147483647
    return seed % count
  }
  const product = (name: string): Sale => {
    const units = 1 + random(400)
    return { id: ++id, name, state: STATES[Math.max(0, random(9) - 6)], units, revenue: units * (4 + random(60)) }
  }
  const level = (names: readonly string[], below: () => Sale[]): Sale[] =>
    names.map((name) => ({ id: ++id, name, children: below() }))
  const shops = STREETS.map((street) => `${street} Street`)
  return level(CITIES, () => level(shops, () => level(DEPARTMENTS, () => PRODUCTS.map(product))))
}
