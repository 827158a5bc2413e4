import type { MemoryFile } from 'rowan-grid/files'

const README = `# A sample folder

These are real files, kept in this browser's private file system. They are still here after a reload.

- Rename with F2, and delete with Delete.
- Cut, copy and paste, or drag rows onto a folder in either pane.
- Drop files or folders from your desktop.
- Search for *.svg.
`

const PLANTING = `date,species,plot,saplings
2025-03-08,Rowan,North slope,120
2025-03-15,Silver birch,North slope,200
2025-03-22,Sessile oak,Old pasture,85
2025-11-01,Hazel,Stream bank,140
2025-11-08,Alder,Stream bank,160
`

const SURVIVAL = `export interface Count {
  planted: number
  alive: number
}

/** The share of saplings that lived, from 0 to 1. */
export function survival({ planted, alive }: Count): number {
  return planted === 0 ? 1 : alive / planted
}
`

const WEATHER = ['Dry and windy', 'Rain until noon', 'Frost, then sun', 'Low cloud']

/** Ridges under a sun, in the colours of one hue. */
function landscape(hue: number): string {
  const ridges = [0, 1, 2, 3].map((layer) => {
    const points = Array.from({ length: 9 }, (_, step) => {
      const y = 150 + layer * 42 + Math.round(26 * Math.sin(step * (1.1 + layer / 3) + hue))
      return `${step * 60},${y}`
    })
    return `<polygon points="0,360 ${points.join(' ')} 480,360" fill="hsl(${hue} 35% ${68 - layer * 14}%)"/>`
  })
  return `<svg xmlns="http://www.w3.org/2000/svg" width="480" height="360" viewBox="0 0 480 360">
<rect width="480" height="360" fill="hsl(${hue + 25} 70% 88%)"/>
<circle cx="${120 + hue}" cy="90" r="38" fill="#fffaf0"/>
${ridges.join('\n')}
</svg>
`
}

export const SAMPLE_FILES: MemoryFile[] = [
  { path: 'README.md', content: README },
  { path: 'Planting.csv', content: PLANTING },
  { path: 'North slope.svg', content: landscape(150) },
  { path: 'To do.txt', content: 'Mend the deer fence\nOrder 300 tree guards\nCount the alders\n' },
  { path: '.settings', content: 'units=metric\n' },
  { path: 'Archive/Planting.csv', content: `${PLANTING.split('\n')[0]}\n2024-11-09,Rowan,Old pasture,60\n` },
  ...[1, 2, 3, 10, 11, 20].map((day) => ({
    path: `Field notes/Day ${day}.txt`,
    content: `${WEATHER[day % WEATHER.length]}. Checked ${day * 7 + 30} saplings.\n`,
  })),
  { path: 'Inbox/' },
  { path: 'Pictures/Dawn.svg', content: landscape(15) },
  { path: 'Pictures/Dusk.svg', content: landscape(265) },
  { path: 'Pictures/Seasons/Autumn.svg', content: landscape(35) },
  { path: 'Pictures/Seasons/Spring.svg', content: landscape(105) },
  { path: 'Pictures/Seasons/Winter.svg', content: landscape(205) },
  { path: 'Survey app/index.html', content: '<!doctype html>\n<title>Survey</title>\n<h1>Sapling survey</h1>\n' },
  { path: 'Survey app/package.json', content: '{\n  "name": "survey",\n  "private": true\n}\n' },
  { path: 'Survey app/src/survival.ts', content: SURVIVAL },
  { path: 'Survey app/src/styles.css', content: 'body {\n  font-family: system-ui;\n}\n' },
]
