export default {
  title: 'Zip Codes',
  summary:
    '42,049 zip codes of the United States, by state, county and city. Search, sort, or just use the arrow keys.',
  order: 10,
  recipe: 'Show rows that name their parent',
}
