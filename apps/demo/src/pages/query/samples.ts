import cookbook from './cookbook.xml?raw'
import { COOKBOOK_QUERIES, FOLDER_QUERIES, type ReadyQuery, WEB_PAGE_QUERIES } from './ready-queries.ts'
import type { Source } from './source.ts'
import webPage from './web-page.txt?raw'

export interface Sample {
  label: string
  source: Source
  queries: ReadyQuery[]
}

const SIZES: Record<string, number> = {
  'README.md': 2140,
  'package.json': 812,
  'data/birds.csv': 48_210,
  'data/trees.csv': 91_377,
  'data/surveys/autumn.json': 15_032,
  'data/surveys/spring.json': 17_904,
  'docs/keys.md': 6420,
  'docs/releasing.md': 1288,
  'public/leaf.svg': 934,
  'public/photos/berries.jpg': 284_113,
  'public/photos/waxwing.jpg': 341_560,
  'src/main.ts': 1175,
  'src/style.css': 3902,
  'src/identify/bark.ts': 4388,
  'src/identify/Key.ts': 7261,
  'src/identify/leaves.ts': 5930,
  'src/map/layers.ts': 3517,
  'src/map/map.css': 1046,
  'src/map/tiles.ts': 12_604,
}

const files = Object.entries(SIZES).map(([path, size]) => ({ path, size }))

export const SAMPLES: Record<Source['kind'], Sample> = {
  xml: {
    label: 'Cookbook',
    source: { kind: 'xml', name: 'cookbook.xml', content: cookbook },
    queries: COOKBOOK_QUERIES,
  },
  folder: { label: 'Folder', source: { kind: 'folder', name: 'field-guide', files }, queries: FOLDER_QUERIES },
  html: {
    label: 'Web page',
    source: { kind: 'html', name: 'notes.html', content: webPage },
    queries: WEB_PAGE_QUERIES,
  },
}
