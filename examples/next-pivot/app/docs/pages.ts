export interface DocPage {
  /** The page's path, which is also its URL. */
  id: string
  title: string
  /** The page's content. A section has none, and so has no route. */
  text?: string
  children?: DocPage[]
}

export const pages: DocPage[] = [
  { id: '/docs', title: 'Overview', text: 'How we record and report sales.' },
  {
    id: '/docs/orders',
    title: 'Orders',
    children: [
      { id: '/docs/orders/taking', title: 'Taking an order', text: 'Note the town, the product and the amount.' },
      { id: '/docs/orders/refunds', title: 'Refunds', text: 'Enter a refund as a negative amount.' },
    ],
  },
  {
    id: '/docs/reports',
    title: 'Reports',
    children: [
      { id: '/docs/reports/towns', title: 'By town', text: 'Each region adds up its towns.' },
      { id: '/docs/reports/products', title: 'By product', text: 'Drag a field to turn the table.' },
    ],
  },
]

export const articles: DocPage[] = pages.flatMap((page) => page.children ?? page)
