const CITIES = { France: ['Lyon', 'Paris'], Germany: ['Berlin', 'Hamburg', 'Munich'], Spain: ['Madrid', 'Seville'] }
const PRODUCTS = ['Bread', 'Cheese', 'Coffee', 'Olives']

/** Two years of made-up sales, the same on every run. */
export const sales = Object.entries(CITIES).flatMap(([Country, cities]) =>
  cities.flatMap((City) =>
    Array.from({ length: 96 }, (_, sale) => {
      const Units = 1 + ((sale * 7 + City.length * 13) % 23)
      const day = new Date(Date.UTC(2023, sale >> 2, 1 + (sale % 27))).toISOString().slice(0, 10)
      return { Country, City, Product: PRODUCTS[sale % 4], Date: day, Units, Amount: Units * (2.5 + (sale % 4)) }
    }),
  ),
)
