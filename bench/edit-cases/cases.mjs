/** What edits cost in `TreeModel` itself, in Node. No peer keeps open saves, so Rowan runs these alone. */
export const editCases = {
  savesNested: { title: 'Edits and open saves, nested, ten to a parent', isFlat: false, width: 10 },
  savesFlat: { title: 'Edits and open saves, flat rows, ten to a parent', isFlat: true, width: 10 },
  savesWide: { title: 'Edits and open saves, one list', isFlat: false, width: Infinity },
}
