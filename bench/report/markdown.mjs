import { figure, verdict } from './compare.mjs'

function table(head, rows) {
  return [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n')
}

function section({ title, peers, rows }) {
  const lines = rows.map((row) => [`${row.label}, ${row.unit}`, `**${verdict(row)}**`, ...row.values.map(figure)])
  return `## ${title}\n\n${table(['', 'Rowan against the best peer', ...peers], lines)}`
}

function peerWins(tables) {
  const lines = tables.flatMap(({ title, rows }) =>
    rows
      .filter((row) => row.rival && (typeof row.rowan === 'string' || /slower|more|behind/.test(verdict(row))))
      .map((row) => [
        title,
        `${row.label}, ${row.unit}`,
        figure(row.rowan),
        `${figure(row.rival.value)} (${row.rival.name})`,
      ]),
  )
  return lines.length ? [`## Where a peer wins\n\n${table(['Case', 'Measure', 'Rowan', 'Best peer'], lines)}`] : []
}

export function markdown({ date, machine, packages, runs }, tables) {
  const loads = runs.map((run) => run.load)
  const repeats = runs.filter((run) => run.case === runs[0].case && run.peer === runs[0].peer).length
  const method =
    `${date}, ${machine}, load average ${figure(Math.min(...loads))} to ${figure(Math.max(...loads))}. ` +
    `Each figure is the best of ${repeats}. A dash marks what a peer's adapter cannot do.`
  const versions = Object.entries(packages).map(([name, version]) => `${name} ${version}`)
  const parts = [
    '# Benchmark',
    method,
    ...tables.map(section),
    ...peerWins(tables),
    `Versions: ${versions.join(', ')}.`,
  ]
  return `${parts.join('\n\n')}\n`
}
