import { checkModel } from 'rowan-grid/model'
import { XmlModel } from 'rowan-grid/xml'
import { expect, test } from 'vitest'

test('smoke', () => {
  const t = `<?xml version="1.0"?>\r\n<!DOCTYPE a [<!ENTITY e "<b>x</b>">]><!-- c -->\n<a xmlns:p='u' p:b = "1&amp;">t&e;<c ></c><![CDATA[x]]></a>\n`
  const m = XmlModel.parse(new TextEncoder().encode(t))
  checkModel(m)
  expect(m.toString()).toBe(t)
  expect(XmlModel.parseHtml('<p>a<img src=x>').toString()).toBe(
    '<html><head></head><body><p>a<img src="x"></p></body></html>',
  )
})
