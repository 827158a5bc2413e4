import { BoxAndWiskers, BoxPlotController } from '@sgratzl/chartjs-chart-boxplot'
import {
  ArcElement,
  BarController,
  BarElement,
  CategoryScale,
  Chart,
  type ChartConfiguration,
  Legend,
  LinearScale,
  LineController,
  LineElement,
  PieController,
  type Plugin,
  PointElement,
  Title,
  Tooltip,
  type TooltipItem,
} from 'chart.js'
import type { ChartKind } from '../shared/display.ts'
import type { PivotLabels } from '../shared/labels.ts'
import type { ChartData } from './series.ts'
import { type ChartTheme, readTheme } from './theme.ts'

Chart.register(ArcElement, BarController, BarElement, BoxAndWiskers, BoxPlotController, CategoryScale)
Chart.register(LinearScale, LineController, LineElement, PieController, PointElement, Legend, Title, Tooltip)

const TYPES = {
  bar: 'bar',
  grouped: 'bar',
  stacked: 'bar',
  line: 'line',
  points: 'line',
  pie: 'pie',
  box: 'boxplot',
} as const
const LONGEST_TICK = 18
/** The room that a slanted name takes along the axis, in pixels. */
const TICK_ROOM = 30

export interface Drawing {
  data: ChartData
  kind: ChartKind
  locale: string
  labels: PivotLabels
}

function datasets({ data, kind }: Drawing, { color, background }: ChartTheme): object[] {
  const { series, categories } = data
  if (kind === 'box') {
    const boxes = series.map(({ values }) => values.filter((value) => value !== null))
    const look = {
      backgroundColor: color(0, 0.2),
      borderColor: color(0),
      outlierBackgroundColor: color(0),
      outlierBorderColor: color(0),
    }
    return [{ data: boxes, ...look, borderWidth: 1.5, meanRadius: 0, maxBarThickness: 64, coef: 1.5 }]
  }
  return series.map(({ name, values }, at) => {
    const common = { label: name, data: values, backgroundColor: color(at), borderColor: color(at) }
    if (kind === 'pie')
      return {
        ...common,
        backgroundColor: categories.map((_, slice) => color(slice)),
        borderColor: background,
        borderWidth: 2,
      }
    if (kind === 'points') return { ...common, showLine: false, pointRadius: 3.5 }
    if (kind === 'line')
      return { ...common, borderWidth: 2, pointRadius: categories.length > 40 ? 0 : 2, pointHitRadius: 8 }
    return { ...common, borderRadius: kind === 'stacked' ? 0 : 2, maxBarThickness: 48 }
  })
}

function scales({ data, kind, locale }: Drawing, theme: ChartTheme, names: string[], width: number): object {
  const ticks = { color: theme.muted, font: { family: theme.font, size: 11 } }
  const stacked = kind === 'stacked'
  const sample = data.series[0]?.text(1) ?? ''
  const isDate = /^\d{4}-/.test(sample)
  const style = /[%٪]/.test(sample) ? 'percent' : 'decimal'
  const short = new Intl.NumberFormat(locale, { notation: 'compact', maximumSignificantDigits: 4, style })
  const cut = (name = ''): string => (name.length > LONGEST_TICK ? `${name.slice(0, LONGEST_TICK - 1)}…` : name)
  const category = {
    stacked,
    offset: true,
    grid: { display: false },
    border: { color: theme.line },
    ticks: {
      ...ticks,
      maxRotation: 30,
      autoSkip: kind === 'bar' || names.length * TICK_ROOM > width,
      autoSkipPadding: kind === 'bar' ? 0 : 8,
      callback: (at: number) => cut(names[at]),
    },
  }
  const value = {
    stacked,
    beginAtZero: TYPES[kind] === 'bar',
    grid: { color: theme.line, drawTicks: false },
    border: { display: false },
    ticks: {
      ...ticks,
      padding: 8,
      maxTicksLimit: 7,
      callback: (at: number) => (isDate ? data.series[0]?.text(at).slice(0, 10) : short.format(at)),
    },
  }
  const [x, y] = kind === 'bar' ? [value, category] : [category, value]
  return { x: { ...x, reverse: theme.rtl }, y: { ...y, position: theme.rtl ? 'right' : 'left' } }
}

function tip({ data, kind, labels }: Drawing, item: TooltipItem<'bar'>): string | string[] {
  const series = data.series[kind === 'box' ? item.dataIndex : item.datasetIndex]
  if (!series) return ''
  if (kind !== 'box') return `${series.name}: ${series.text(item.raw as number)}`
  const box = item.parsed as unknown as Record<'min' | 'median' | 'max', number>
  return (['max', 'median', 'min'] as const).map(
    (figure) => `${labels.statistics[figure]}: ${series.text(box[figure])}`,
  )
}

/** Draws on the canvas until the returned function is called. */
export function drawChart(canvas: HTMLCanvasElement, drawing: Drawing): () => void {
  const { data, kind, locale } = drawing
  const theme = readTheme(canvas.parentElement as HTMLElement)
  const font = { family: theme.font, size: 12 }
  const names = kind === 'box' ? data.series.map(({ name }) => name) : data.categories
  // A saved picture needs a ground of its own.
  const ground: Plugin = {
    id: 'ground',
    beforeDraw({ ctx, width, height }) {
      ctx.fillStyle = theme.background
      ctx.fillRect(0, 0, width, height)
    },
  }
  const width = canvas.parentElement?.clientWidth ?? 0
  const isWide = width > 560
  const options = {
    locale,
    animation: false,
    maintainAspectRatio: false,
    indexAxis: kind === 'bar' ? 'y' : 'x',
    layout: { padding: { left: 14, right: 14, bottom: 8 } },
    scales: kind === 'pie' ? {} : scales(drawing, theme, names, width),
    plugins: {
      title: {
        display: true,
        text: data.title,
        align: theme.rtl ? 'end' : 'start',
        color: theme.text,
        font: { ...font, weight: 600 },
        padding: { top: 4, bottom: 12 },
      },
      legend: {
        display: kind === 'pie' || (kind !== 'box' && data.series.length > 1),
        position: !isWide || kind === 'pie' ? 'bottom' : theme.rtl ? 'left' : 'right',
        rtl: theme.rtl,
        labels: { color: theme.muted, font: { ...font, size: 11 }, boxWidth: 8, boxHeight: 8, padding: 6 },
      },
      tooltip: {
        rtl: theme.rtl,
        titleFont: font,
        bodyFont: font,
        boxPadding: 4,
        callbacks: { label: (item: TooltipItem<'bar'>) => tip(drawing, item) },
      },
    },
  }
  const chart = new Chart(canvas, {
    type: TYPES[kind],
    data: { labels: names, datasets: datasets(drawing, theme) },
    options,
    plugins: [ground],
  } as ChartConfiguration)
  return () => chart.destroy()
}
