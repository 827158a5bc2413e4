import type { Table } from 'rowan-grid/table'
import { pathOf } from '../query/plan.ts'
import type { FactQuery, Level, Members } from '../query/query.ts'
import { gather } from '../query/sparse.ts'
import { type Key, OTHERS, type Path, type Value } from '../spec/keys.ts'
import { type Coding, codingOf, levelCoding, requireColumn } from './coding.ts'
import { combinationsOf } from './combinations.ts'
import { groupPairs, type Pairs, remap } from './group.ts'
import { scratchInts, unclearedInts } from './scratch.ts'
import { keptByParent, type Selection } from './select.ts'

/** The members of one depth. They are numbered from 0 here, and from `offset` in the whole tree. */
export interface MemberLevel {
  offset: number
  /** Each member's parent, by its number in the tier above. */
  parents: Int32Array
}

export interface GroupedAxis {
  members: Members
  /** The total's tier first. */
  tiers: MemberLevel[]
  /** Each entry's member in the last tier. */
  leaves: Int32Array
}

export function selected(coding: Coding, selection: Selection): Coding {
  return selection
    ? { codes: gather(coding.codes, selection, unclearedInts(selection.length)), dictionary: coding.dictionary }
    : coding
}

/** Both axes of a query. Their entries are the selected facts, or combinations of codes that stand for them. */
export interface GroupedAxes {
  rows: GroupedAxis
  columns: GroupedAxis
  /** Each selected fact's entry, where those are combinations. */
  entries: Int32Array | undefined
  /** Whether no two entries have the same pair of members, so that each is a cell. A top N merges members. */
  isEachACell: boolean
}

export function groupAxes(table: Table, query: FactQuery, selection: Selection): GroupedAxes {
  const levels = [...query.rows, ...query.columns]
  const ofFacts = levels.map((level) => selected(levelCoding(table, level), selection))
  // A member's label is chosen among all its facts.
  const combinations = levels.some((level) => labelFieldOf(level) !== undefined) ? undefined : combinationsOf(ofFacts)
  const codings = ofFacts.map((coding) => selected(coding, combinations?.firstFacts))
  const entryCount = combinations?.firstFacts.length ?? selection?.length ?? table.rowCount
  const labelsOf = (field: string): Coding => selected(codingOf(requireColumn(table, field)), selection)
  return {
    rows: groupAxis(query.rows, codings, entryCount, labelsOf),
    columns: groupAxis(query.columns, codings.slice(query.rows.length), entryCount, labelsOf),
    entries: combinations?.ofFact,
    isEachACell: combinations !== undefined && !levels.some((level) => level.keep),
  }
}

function groupAxis(
  levels: readonly Level[],
  codings: readonly Coding[],
  entryCount: number,
  labelsOf: (field: string) => Coding,
): GroupedAxis {
  const leaves = scratchInts(entryCount)
  const members: Members = { parents: Int32Array.of(-1), keys: [null] }
  const axis = { members, tiers: [{ offset: 0, parents: members.parents }], leaves }

  // A plain first level needs no pass of its own: its members are found among the pairs of the first two levels.
  const [first, second] = levels
  let skipped = first && second && !first.keep && labelFieldOf(first) === undefined ? codings[0] : undefined
  for (let depth = skipped ? 1 : 0; depth < levels.length; depth++) {
    const level = levels[depth] as Level
    const { codes, dictionary } = codings[depth] as Coding
    const parentCount = skipped?.dictionary.length ?? (axis.tiers.at(-1) as MemberLevel).parents.length
    let pairs = groupPairs(skipped?.codes ?? leaves, parentCount, codes, dictionary.length, leaves)
    if (skipped) {
      const total = new Int32Array(pairs.firsts.length)
      addMemberLevel(axis, groupPairs(total, 1, pairs.firsts, parentCount, pairs.firsts), skipped.dictionary)
      skipped = undefined
    }
    const above = axis.tiers.at(-1) as MemberLevel
    if (level.keep) pairs = gatherOthers(pairs, level.keep, { members, above, dictionary, leaves })
    const { offset } = addMemberLevel(axis, pairs, dictionary)
    const labelField = labelFieldOf(level)
    if (labelField !== undefined) addLabels(members, offset, leaves, labelsOf(labelField))
  }
  return axis
}

function labelFieldOf(level: Level): string | undefined {
  return level.kind === 'field' ? level.labelField : undefined
}

/** Adds a member for each pair of a parent and a code. */
function addMemberLevel(
  { members, tiers }: GroupedAxis,
  { firsts, seconds }: Pairs,
  dictionary: readonly Value[],
): MemberLevel {
  const above = tiers.at(-1) as MemberLevel
  const tier = { offset: members.keys.length, parents: firsts }
  const parents = new Int32Array(tier.offset + firsts.length)
  parents.set(members.parents)
  for (let member = 0; member < firsts.length; member++) {
    const code = seconds[member] as number
    parents[tier.offset + member] = above.offset + (firsts[member] as number)
    members.keys.push(code < dictionary.length ? (dictionary[code] as Value) : OTHERS)
  }
  members.parents = parents
  tiers.push(tier)
  return tier
}

/** Merges the members that a top N does not keep into one for each parent, whose code is one past the dictionary. */
function gatherOthers(
  { firsts, seconds }: Pairs,
  keep: readonly Path[],
  axis: { members: Members; above: MemberLevel; dictionary: readonly Key[]; leaves: Int32Array },
): Pairs {
  const { members, above, dictionary, leaves } = axis
  const kept = keptByParent(keep)
  const keptUnder = Array.from(above.parents, (_, parent) =>
    kept.get(JSON.stringify(pathOf(members, above.offset + parent))),
  )
  const codes = seconds.map((code, member) =>
    keptUnder[firsts[member] as number]?.has(dictionary[code] as Key) ? code : dictionary.length,
  )
  const merged = groupPairs(firsts, above.parents.length, codes, dictionary.length + 1, codes)
  remap(leaves, codes)
  return merged
}

function addLabels(members: Members, offset: number, leaves: Int32Array, { codes, dictionary }: Coding): void {
  const texts = dictionary.map(String)
  const least = new Int32Array(members.keys.length - offset)
  for (let fact = 0; fact < leaves.length; fact++) {
    const code = codes[fact] as number
    const known = least[leaves[fact] as number] as number
    if (code === 0 || code === known) continue
    if (known === 0 || (texts[code] as string) < (texts[known] as string)) least[leaves[fact] as number] = code
  }
  const earlier = members.labels
  members.labels = members.keys.map((_, member) => {
    const code = least[member - offset]
    return code ? (texts[code] as string) : (earlier?.[member] ?? null)
  })
}
