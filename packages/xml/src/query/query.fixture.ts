import { Query, type QueryContext, QueryError, XmlModel } from 'rowan-grid/xml'

export const SHELF = `<shelf>
  <book xml:id="tides" year="1999" pages="310" genre="sea"><title>Tides</title></book>
  <box label="old">
    <book year="1851" pages="90" genre="sea"><title>Masts &amp; <i>Sails</i></title></book>
    <book year="1999" genre="hill"><title><![CDATA[Sc]]>ree</title></book>
  </box>
  <book id="moss" year="2020" pages="1200" genre="hill"><title>Moss</title></book>
</shelf>`

export function onShelf(): QueryContext {
  return { focus: XmlModel.parse(SHELF) }
}

/** The items' text, joined by bars. */
export async function answer(source: string, context: QueryContext = onShelf()): Promise<string> {
  return (await new Query(source).strings(context)).join('|')
}

/** The error that a query ends in, whether on compiling or on running. */
export async function failure(source: string, context: QueryContext = onShelf()): Promise<QueryError> {
  let result: string
  try {
    result = await answer(source, context)
  } catch (error) {
    if (error instanceof QueryError) return error
    throw error
  }
  throw new Error(`The query did not fail, but gave "${result}".`)
}
