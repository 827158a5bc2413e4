import { httpSource, type PivotSpec } from 'rowan-grid/pivot'

const RUNS = 3

/** Prints how long each layout takes from the request to a cube, and the size of the answer's body. */
export async function measure(url: string, specs: PivotSpec[]): Promise<void> {
  let bytes = 0
  const source = httpSource(url, {
    timeout: Infinity,
    async fetch(address, init) {
      const response = await fetch(address, init)
      bytes = Number(response.headers.get('content-length'))
      return response
    },
  })
  for (const spec of specs) {
    const seconds: number[] = []
    let summary = ''
    for (let run = 0; run < RUNS; run++) {
      const start = performance.now()
      const cube = await source.pivot(spec)
      seconds.push((performance.now() - start) / 1000)
      summary = `${cube.rows.len()} rows, ${cube.rows.lenPayload()} columns, total ${cube.value([], [])}`
    }
    const times = seconds.sort((a, b) => a - b).map((time) => time.toFixed(2))
    console.log(`${JSON.stringify(spec)}\n  ${times.join(', ')} s; ${bytes} bytes; ${summary}`)
  }
}
