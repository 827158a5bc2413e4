export default {
  title: 'Query',
  summary: 'One query language, XQuery, over a document, a folder and a web page. Choose a result to see its node.',
  order: 90,
  recipe: 'Query a document',
}
