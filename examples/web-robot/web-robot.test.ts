import { once } from 'node:events'
import { createServer } from 'node:http'
import { expect, onTestFinished, test } from 'vitest'
import { checkLinks, report } from './robot.ts'

/** Serves routes on loopback: HTML, or a handler. Anything else is a 404. */
async function serve(routes) {
  const asked = []
  const server = createServer((request, response) => {
    asked.push(request.url)
    const route = routes[request.url]
    if (typeof route === 'function') route(response)
    else response.writeHead(route === undefined ? 404 : 200, { 'content-type': 'text/html' }).end(route)
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => {
    server.closeAllConnections()
    server.close()
  })
  return { origin: `http://127.0.0.1:${server.address().port}`, asked }
}

const redirect = (location) => (response) => response.writeHead(302, { location }).end()

test('lists a page’s links and reports the broken ones, without going further', async () => {
  const other = await serve({ '/up': 'Up', '/down': (response) => response.destroy() })
  const { origin, asked } = await serve({
    '/': redirect('/guide/'),
    '/guide/': `<p><a href="birds.html#owls">Owls<p><a href=" birds.html ">Birds</a> <a name=top>Top</a>
      <a href="../gone.html"><img alt="Café"></a> <a href=/moved>Moved</a> <a href="mailto:">Write</a>
      <a href="${other.origin}/up">Up</a> <a href="${other.origin}/down">Down</a>`,
    '/guide/birds.html': '<a href="deeper.html">Deeper</a>',
    '/moved': redirect('/guide/birds.html'),
  })
  const links = await checkLinks(origin)
  expect(report(links).split('\n')).toEqual([
    `ok         ${origin}/guide/birds.html  "Owls"`,
    `broken     ${origin}/gone.html  "Café"  (HTTP 404)`,
    `ok         ${origin}/moved  "Moved"`,
    'unchecked  mailto:  "Write"',
    `ok         ${other.origin}/up  "Up"`,
    `broken     ${other.origin}/down  "Down"  (other side closed)`,
    '6 links, 2 broken',
  ])
  expect(asked).not.toContain('/guide/deeper.html')
})

test('honours <base>, and gives up on a link that never answers', async () => {
  const { origin } = await serve({ '/': '<base href="/slow/"><a href="a">A</a>', '/slow/a': () => {} })
  expect(await checkLinks(origin, { timeout: 2000 })).toEqual([
    { url: `${origin}/slow/a`, label: 'A', state: 'broken', problem: 'no answer in time' },
  ])
})

test('says why it cannot read the page', async () => {
  const image = (response) => response.writeHead(200, { 'content-type': 'image/png' }).end()
  const { origin } = await serve({ '/image': image })
  await expect(checkLinks(`${origin}/none`)).rejects.toThrow(`Cannot read ${origin}/none: HTTP 404`)
  await expect(checkLinks(`${origin}/image`)).rejects.toThrow('it is image/png, not HTML')
  await expect(checkLinks('page.html')).rejects.toThrow('must start with http://')
})
