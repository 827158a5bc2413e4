export interface ReadyQuery {
  title: string
  text: string
  /** Shown as fields beside the query. */
  variables?: Record<string, string>
}

const MINUTES = `declare function local:minutes($time as element()) {
  $time/@quantity * (if ($time/@unit = "hours") then 60 else 1)
};`

const RUNAWAY: ReadyQuery = {
  title: 'A runaway query, to stop',
  text: `(: No two squares add up to a negative number, but it keeps looking. :)
for $a in 1 to 1000000, $b in 1 to 1000000
where $a * $a + $b * $b < 0
return $a`,
}

export const COOKBOOK_QUERIES: ReadyQuery[] = [
  {
    title: 'Recipes under 30 minutes',
    variables: { limit: '30' },
    text: `${MINUTES}

for $recipe in //recipe
let $minutes := local:minutes($recipe/time)
where $minutes < number($limit)
order by $minutes, $recipe/title
return $recipe/title`,
  },
  { title: 'All recipes', text: '/cookbook/recipe' },
  { title: 'One recipe by its id', variables: { id: 'LentilSoup' }, text: '//recipe[@xml:id = $id]' },
  {
    title: 'Liquid ingredients',
    variables: { id: 'LentilSoup' },
    text: '//recipe[@xml:id = $id]/ingredient[@unit = "milliliters"]/@name',
  },
  {
    title: 'Preparation times',
    text: `${MINUTES}

for $recipe in //recipe
return <time minutes="{ local:minutes($recipe/time) }">{ string($recipe/title) }</time>`,
  },
  RUNAWAY,
]

export const FOLDER_QUERIES: ReadyQuery[] = [
  { title: 'The whole tree as XML', text: '(: Each folder is a <directory>, and each file a <file>. :)\n/*' },
  {
    title: 'HTML report of one suffix',
    variables: { suffix: 'ts' },
    text: `<html>
  <body>
    <h1>Files that end in .{ $suffix }</h1>
    <table>{
      for $file in //file[@suffix = $suffix]
      order by lower-case($file/@fileName), $file/@filePath
      return
        <tr>
          <td>{ string($file/@fileName) }</td>
          <td>{ format-number($file/@size, "#,##0") } bytes</td>
        </tr>
    }</table>
  </body>
</html>`,
  },
  {
    title: 'Bytes by suffix',
    text: `for $file in //file
group by $suffix := $file/@suffix
order by sum($file/@size) descending
return <suffix name="{ $suffix }" files="{ count($file) }">{ sum($file/@size) }</suffix>`,
  },
  RUNAWAY,
]

export const WEB_PAGE_QUERIES: ReadyQuery[] = [
  { title: 'Images', text: '//img/@src' },
  {
    title: 'Feed links',
    text: `//link[contains-token(@rel, "alternate")]
      [matches(@type, "^application/(rss|atom)\\+xml", "i")]`,
  },
  { title: 'Count the links', text: 'count(//a[@href])' },
  RUNAWAY,
]
