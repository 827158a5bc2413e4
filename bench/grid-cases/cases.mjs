/** Flat orders with a footer of totals. They run as the tree cases do, with the adapters in grids/ and steps.mjs here. */
export const gridCases = {
  columnFilter: { title: 'A column filter with totals', isGrid: true, steps: ['columnFilter'] },
  grouping: { title: 'Groups on two columns with totals', isGrid: true, steps: ['group', 'editGrouped'] },
  valueList: { title: 'A filter’s list of a tenth as many values', isGrid: true, steps: ['openValues'] },
}
