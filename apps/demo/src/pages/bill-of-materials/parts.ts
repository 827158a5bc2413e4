export interface Part {
  id: number | string
  parentId: number | string | null
  name: string
  supplier?: string
  quantity?: number
  price?: number
  due?: string
  inStock?: boolean
  rating?: number
}

// biome-ignore format: a table reads best with a row on each line
export const parts: Part[] = [
  { id: 1, parentId: null, name: 'Touring bicycle' },
  { id: 2, parentId: 1, name: 'Frame set' },
  { id: 3, parentId: 2, name: 'Steel frame, 56 cm', supplier: 'Workshop', quantity: 1, price: 420, due: '2027-03-12', inStock: false, rating: 5 },
  { id: 4, parentId: 2, name: 'Fork', supplier: 'Workshop', quantity: 1, price: 135, due: '2027-03-12', inStock: false, rating: 4 },
  { id: 5, parentId: 2, name: 'Headset', supplier: 'Wholesale', quantity: 1, price: 38.5, due: '2027-02-05', inStock: true, rating: 4 },
  { id: 6, parentId: 1, name: 'Wheels' },
  { id: 7, parentId: 6, name: 'Front wheel' },
  { id: 8, parentId: 7, name: 'Dynamo hub', supplier: 'Import', quantity: 1, price: 112, due: '2027-04-02', inStock: false, rating: 5 },
  { id: 9, parentId: 7, name: 'Rim', supplier: 'Wholesale', quantity: 1, price: 46, due: '2027-02-19', inStock: true, rating: 4 },
  { id: 10, parentId: 7, name: 'Spoke', supplier: 'Wholesale', quantity: 36, price: 0.85, due: '2027-02-05', inStock: true, rating: 3 },
  { id: 11, parentId: 6, name: 'Rear wheel' },
  { id: 12, parentId: 11, name: 'Freehub', supplier: 'Import', quantity: 1, price: 74, due: '2027-04-02', inStock: false, rating: 4 },
  { id: 13, parentId: 11, name: 'Rim', supplier: 'Wholesale', quantity: 1, price: 46, due: '2027-02-19', inStock: true, rating: 4 },
  { id: 14, parentId: 11, name: 'Spoke', supplier: 'Wholesale', quantity: 36, price: 0.85, due: '2027-02-05', inStock: true, rating: 3 },
  { id: 15, parentId: 6, name: 'Tyre, 40 mm', supplier: 'Local shop', quantity: 2, price: 41.9, due: '2027-01-29', inStock: true, rating: 5 },
  { id: 16, parentId: 1, name: 'Drivetrain' },
  { id: 17, parentId: 16, name: 'Crank set', supplier: 'Import', quantity: 1, price: 129, due: '2027-03-26', inStock: false, rating: 4 },
  { id: 18, parentId: 16, name: 'Cassette', supplier: 'Wholesale', quantity: 1, price: 54, due: '2027-02-19', inStock: true, rating: 3 },
  { id: 19, parentId: 16, name: 'Chain', supplier: 'Local shop', quantity: 1, price: 24.5, due: '2027-01-29', inStock: true, rating: 4 },
  { id: 20, parentId: 16, name: 'Pedal', supplier: 'Local shop', quantity: 2, price: 19, due: '2027-01-29', inStock: true, rating: 2 },
  { id: 21, parentId: 1, name: 'Brakes' },
  { id: 22, parentId: 21, name: 'Calliper', supplier: 'Import', quantity: 2, price: 58, due: '2027-03-26', inStock: false, rating: 4 },
  { id: 23, parentId: 21, name: 'Rotor, 160 mm', supplier: 'Wholesale', quantity: 2, price: 17.25, due: '2027-02-19', inStock: true, rating: 4 },
]
