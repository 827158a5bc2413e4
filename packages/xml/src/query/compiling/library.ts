import { CODEPOINT } from '../functions/keys.ts'
import { LIBRARY } from './namespaces.ts'
import { leaf, part, parts, type Syntax, syntax } from './syntax.ts'
import { parseOwn, typed, variable } from './template.ts'

// Our functions that are simplest in XQuery, such as those that call another. `fn.x` stands in for the standard `x`, and
// `array.x` for `array:x`.
const SOURCE = `
declare function lib:nodes($items) {
  $items ! (if (. instance of node()) then . else host:fail("XPTY0019", "What comes before a / must be nodes."))
};
declare function lib:in-order($items) {
  if (empty($items[2])) then $items
  else if (exists($items[. instance of node()])) then host:in-order(array { $items })
  else $items
};

(: A map that is called takes a node as its key without reading its text. :)
declare function lib:callable($function) {
  if ($function instance of map(*)) then function($key) { lib:map.get($function, $key) } else $function
};
(: The engine's own functions call another without converting its result to the declared type. :)
declare function lib:converting($function as function(*)) {
  let $callable := lib:callable($function) return function($value) { $callable($value) }
};
declare function lib:fn.for-each($items, $action) { for-each($items, lib:converting($action)) };
declare function lib:fn.filter($items, $test) { filter($items, lib:converting($test)) };
declare function lib:array.for-each($array, $action) { array:for-each($array, lib:converting($action)) };
declare function lib:array.for-each-pair($firsts, $seconds, $action as function(*)) {
  array:for-each-pair($firsts, $seconds, function($first, $second) { $action($first, $second) })
};

declare function lib:pick($items, $positions) {
  let $table := array { $items } return $positions ! array:get($table, .)
};
declare function lib:first-cells($table, $width) {
  (0 to array:size($table) idiv $width - 1) ! array:get($table, . * $width + 1)
};
declare function lib:group-key($value) {
  data($value) ! (if (. instance of xs:untypedAtomic) then string(.) else .)
};

declare function lib:bound($name) {
  for $entry in host:variable($name)
  let $value := $entry(2)
  return switch ($entry(1))
    case "integer" return xs:integer($value)
    case "untyped" return xs:untypedAtomic($value)
    default return $value
};

declare function lib:fn.sort($items) { lib:fn.sort($items, (), data#1) };
declare function lib:fn.sort($items, $collation) { lib:fn.sort($items, $collation, data#1) };
declare function lib:fn.sort($items, $collation as xs:string?, $key) {
  let $keyOf := lib:callable($key), $keys := $items ! typed:op.keys($keyOf(.))
  return lib:pick($items, host:sort($keys, ($collation, "${CODEPOINT}")[1]))
};
declare function lib:fn.for-each-pair($firsts, $seconds, $action) {
  let $table := array { $seconds }
  for $first at $i in subsequence($firsts, 1, array:size($table))
  return $action($first, $table($i))
};
(: An array is filled at once, so that no step is left to be computed inside the next. :)
declare function lib:fn.fold-left($items, $zero, $action as function(*)) {
  if (function-arity($action) ne 2) then host:fail("XPTY0004", "A fold needs a function of two arguments.")
  else if (empty($items)) then $zero
  else fold-left($items, array { $zero }, function($done, $item) { array { $action($done?*, $item) } })?*
};
declare function lib:fn.fold-right($items, $zero, $action as function(*)) {
  lib:fn.fold-left(reverse($items), $zero, function($done, $item) { $action($item, $done) })
};
declare function lib:fn.function-name($function as function(*)) { typed:op.function-name($function, function-name($function)) };

declare function lib:array.fold-left($array as array(*), $zero, $action as function(*)) {
  lib:fn.fold-left(1 to array:size($array), $zero, function($done, $i) { $action($done, $array($i)) })
};
declare function lib:array.fold-right($array as array(*), $zero, $action as function(*)) {
  lib:fn.fold-right(1 to array:size($array), $zero, function($i, $done) { $action($array($i), $done) })
};
declare function lib:array.filter($array as array(*), $test as function(*)) {
  array:filter($array, function($member) { typed:op.convert(lib:callable($test)($member), "boolean", "The result of the test") })
};
declare function lib:array.subarray($array as array(*), $start as xs:integer) {
  lib:array.subarray($array, $start, max((0, array:size($array) - $start + 1)))
};
declare function lib:array.subarray($array as array(*), $start as xs:integer, $length as xs:integer) {
  if ($length eq 0 and $start eq array:size($array) + 1) then [] else array:subarray($array, $start, $length)
};
declare function lib:array.sort($array) { lib:array.sort($array, (), data#1) };
declare function lib:array.sort($array, $collation) { lib:array.sort($array, $collation, data#1) };
declare function lib:array.sort($array as array(*), $collation, $key) {
  array:join(lib:fn.sort(1 to array:size($array), $collation, function($i) { lib:callable($key)($array($i)) }) ! [$array(.)])
};
declare function lib:map.entry($key, $value) { map:entry(typed:op.map-key($key), $value) };
declare function lib:map.for-each($map as map(*), $action as function(*)) {
  map:for-each($map, function($key, $value) { $action(typed:op.own-keys($key), $value) })
};
declare function lib:map.keys($map) { typed:op.own-keys(map:keys($map)) };
declare function lib:map.get($map, $key) { map:get($map, typed:op.map-key($key)) };
declare function lib:map.contains($map, $key) { map:contains($map, typed:op.map-key($key)) };
declare function lib:map.remove($map, $keys) { map:remove($map, typed:op.map-keys($keys)) };
declare function lib:map.merge($maps) { map:merge($maps) };
declare function lib:map.merge($maps, $options as map(*)) {
  let $choice := string(($options?duplicates, "use-first")[1])
  return
    if ($choice = ("reject", "use-first", "use-last", "use-any", "combine")) then map:merge($maps, map { "duplicates": $choice })
    else host:fail("FOJS0005", concat($choice, " is not a way to treat duplicates."))
};
declare function lib:map.put($map, $key, $value) { map:put($map, typed:op.map-key($key), $value) };
declare function lib:fn.parse-json($text as xs:string?) { $text ! typed:op.json(.) ! parse-json(.) };

declare function lib:fn.doc($uri) { host:doc($uri) };
declare function lib:fn.doc-available($uri) { host:doc-available($uri) };
declare function lib:fn.static-base-uri() { xs:anyURI(host:static-base-uri()) };
declare function lib:fn.base-uri($node) { xs:anyURI(host:base-uri($node)) };
declare function lib:fn.document-uri($node) { xs:anyURI(host:document-uri($node)) };
declare function lib:fn.resolve-uri($uri) { xs:anyURI(host:resolve-uri($uri, host:static-base-uri())) };
declare function lib:fn.resolve-uri($uri, $base) { xs:anyURI(host:resolve-uri($uri, $base)) };
declare function lib:fn.id($ids, $node) { host:id($ids, $node) };
declare function lib:fn.element-with-id($ids, $node) { host:id($ids, $node) };
declare function lib:fn.innermost($nodes) { host:innermost(array { $nodes }) };
declare function lib:fn.outermost($nodes) { host:outermost(array { $nodes }) };
declare function lib:fn.parse-xml($text) { host:parse-xml($text) };
declare function lib:fn.serialize($items) { host:serialize(array { typed:op.result($items) }) };

declare function lib:fn.matches($text, $pattern) { host:matches($text, $pattern, "") };
declare function lib:fn.matches($text, $pattern, $flags) { host:matches($text, $pattern, $flags) };
declare function lib:fn.replace($text, $pattern, $with) { host:replace($text, $pattern, $with, "") };
declare function lib:fn.replace($text, $pattern, $with, $flags) { host:replace($text, $pattern, $with, $flags) };
declare function lib:fn.tokenize($text as xs:string?) { host:tokenize(host:normalize-space($text), " ", "") };
declare function lib:fn.tokenize($text, $pattern) { host:tokenize($text, $pattern, "") };
declare function lib:fn.tokenize($text, $pattern, $flags) { host:tokenize($text, $pattern, $flags) };
declare function lib:fn.contains-token($texts as xs:string*, $token as xs:string) {
  $texts ! lib:fn.tokenize(.) = host:normalize-space($token)
};
declare function lib:fn.normalize-unicode($text) { host:normalize-unicode($text, "NFC") };
declare function lib:fn.normalize-unicode($text, $form) { host:normalize-unicode($text, $form) };
declare function lib:fn.normalize-space($text) { host:normalize-space($text) };
declare function lib:fn.string-to-codepoints($text) { host:codepoints($text) };
declare function lib:fn.format-integer($value as xs:integer?, $picture as xs:string) {
  if (empty($value)) then ""
  else let $ours := typed:op.format-integer($value, $picture)
    return if (exists($ours)) then $ours else format-integer($value, substring-before(concat($picture, ";"), ";"))
};
declare function lib:fn.escape-html-uri($uri) { host:escape-html-uri($uri) };
declare function lib:fn.format-number($value, $picture) { host:format-number($value, $picture) };
()`

let declarations: Syntax[] | undefined

/** The name of a declaration that calls a typed function, for a query that wants the function itself. */
export function typedDeclarationName(name: string, arity: number): string {
  return `${name}#${arity}`
}

const typedDeclarations = new Map<string, Syntax>()

function typedDeclaration(declaredName: string): Syntax {
  const [name = '', arity] = declaredName.split('#')
  const names = Array.from({ length: Number(arity) }, (_, i) => `argument${i}`)
  const declaration =
    typedDeclarations.get(declaredName) ??
    syntax(
      'functionDecl',
      { kind: 'functionName', children: [], text: declaredName, uri: LIBRARY },
      syntax('paramList', ...names.map((each) => syntax('param', leaf('varName', each)))),
      syntax('functionBody', typed(name, ...names.map(variable))),
    )
  typedDeclarations.set(declaredName, declaration)
  return declaration
}

function declarationsOf(name: string | undefined): Syntax[] {
  if (name?.includes('#')) return [typedDeclaration(name)]
  declarations ??= parts(part(parseOwn(SOURCE), 'prolog'), 'functionDecl')
  return declarations.filter((declaration) => part(declaration, 'functionName')?.text === name)
}

export function libraryArities(name: string): number[] {
  return declarationsOf(name).map((declaration) => parts(part(declaration, 'paramList'), 'param').length)
}

/** The declarations that these expressions need. */
export function libraryFor(users: readonly Syntax[]): Syntax[] {
  const needed = new Set<Syntax>()
  const visit = (node: Syntax): void => {
    const called = node.kind === 'functionName' && node.uri === LIBRARY ? declarationsOf(node.text) : []
    for (const declaration of called) {
      if (needed.has(declaration)) continue
      needed.add(declaration)
      visit(declaration)
    }
    node.children.forEach(visit)
  }
  users.forEach(visit)
  return [...needed]
}
