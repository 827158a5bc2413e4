export interface ChartTheme {
  background: string
  text: string
  muted: string
  line: string
  font: string
  rtl: boolean
  /** The colour of a series, optionally see-through. */
  color(series: number, alpha?: number): string
}

/** After the accent. Of middling lightness, so that each reads on a light page and a dark one. */
const PALETTE = [
  '#26b5a0',
  '#f0a030',
  '#e5618c',
  '#4aa8ec',
  '#a374e8',
  '#84b83f',
  '#e8704a',
  '#8b94a6',
  '#c9b227',
  '#2d8a8f',
  '#b5715f',
]

/** The theme where this element stands, in colours that Chart.js can parse. */
export function readTheme(element: HTMLElement): ChartTheme {
  const document = element.ownerDocument
  const probe = element.appendChild(document.createElement('span'))
  const pixel = document
    .createElement('canvas')
    .getContext('2d', { willReadFrequently: true }) as CanvasRenderingContext2D
  const channels = (color: string): string => {
    probe.style.color = color
    pixel.clearRect(0, 0, 1, 1)
    pixel.fillStyle = getComputedStyle(probe).color
    pixel.fillRect(0, 0, 1, 1)
    return pixel.getImageData(0, 0, 1, 1).data.slice(0, 3).join(', ')
  }
  probe.style.forcedColorAdjust = 'none'
  const named = (name: string): string => `rgb(${channels(`var(${name})`)})`
  const colors = ['var(--_accent)', ...PALETTE].map((color, at) => channels(`var(--rowan-chart-${at + 1}, ${color})`))
  const { fontFamily, direction } = getComputedStyle(element)
  const theme: ChartTheme = {
    background: named('--_bg'),
    text: named('--_fg'),
    muted: named('--_muted'),
    line: named('--_line'),
    font: fontFamily,
    rtl: direction === 'rtl',
    color: (series, alpha = 1) => `rgba(${colors[series % colors.length]}, ${alpha})`,
  }
  probe.remove()
  return theme
}
