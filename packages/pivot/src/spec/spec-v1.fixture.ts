/** A stored spec of version 1, which every later release must open. */
export const SPEC_V1 = `{
  "version": 1,
  "rows": [
    { "field": "country", "labelField": "name", "top": { "count": 2 }, "sort": { "by": "value", "descending": true } },
    { "field": "units", "bins": { "size": 5 } }
  ],
  "columns": [
    { "field": "date", "by": "fiscalYear", "fiscalStart": 4 },
    { "field": "city", "categories": [{ "name": "Coast", "in": ["Nice", "Vigo"] }], "otherwise": "Inland" }
  ],
  "values": [
    { "field": "amount", "aggregate": "sum", "title": "Sales", "format": { "currency": "EUR" } },
    { "field": "amount", "aggregate": "weightedAvg", "weight": "units", "showAs": "rank", "along": "rows" }
  ],
  "filters": [{ "field": "amount", "min": 0 }, { "field": "date", "relative": { "last": 2, "unit": "year" } }],
  "totals": { "columns": false },
  "subtotals": { "rows": true }
}`
