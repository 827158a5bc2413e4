import { CODEPOINT } from '../functions/keys.ts'
import { LIBRARY } from './namespaces.ts'
import { part, parts, type Syntax } from './syntax.ts'
import { parseOwn } from './template.ts'

// The engine hands the host JavaScript values, which have lost their XQuery types. So the host gets keys and answers
// with positions, and these functions pick the values. A function named `fn.x` stands in for the standard `x`.
const SOURCE = `
declare function lib:nodes($items) {
  $items ! (if (. instance of node()) then . else host:fail("XPTY0019", "What comes before a / must be nodes."))
};
declare function lib:in-order($items) {
  if (empty($items[2])) then $items
  else if (exists($items[. instance of node()])) then host:in-order(array { $items })
  else $items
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

declare function lib:exact($result, $operands, $operation) {
  if ($result instance of xs:decimal and not($result instance of xs:integer))
  then host:exact($result, $operands, $operation = "multiplyOp")
  else $result
};
declare function lib:fn.sum($items) { lib:fn.sum($items, 0) };
declare function lib:fn.sum($items, $zero) {
  let $values := data($items)
  return
    if (head($values) instance of xs:duration) then fold-left(tail($values), head($values), function($a, $b) { $a + $b })
    else let $sum := sum($values, $zero) return if (empty($values)) then $sum else lib:exact($sum, $values, "addOp")
};
declare function lib:fn.round($value) { round($value) };
declare function lib:fn.round($value, $places) {
  if ($value instance of xs:decimal and not($value instance of xs:integer)) then host:round($value, $places)
  else round($value, $places)
};
declare function lib:real-day($date) {
  if (host:is-real-day(string($date))) then $date else host:fail("FORG0001", concat($date, " is not in the calendar."))
};

declare function lib:bound($name) {
  for $entry in host:variable($name)
  let $value := $entry(2)
  return switch ($entry(1))
    case "integer" return xs:integer($value)
    case "untyped" return xs:untypedAtomic($value)
    default return $value
};
declare function lib:result($items) {
  for $item in $items
  return
    if ($item instance of node()) then $item
    else if ($item instance of xs:numeric) then concat("n", $item)
    else if ($item instance of xs:boolean) then concat("b", $item)
    else if ($item instance of xs:anyAtomicType) then concat("t", $item)
    else if ($item instance of map(*)) then ["map", $item]
    else if ($item instance of array(*)) then ["array", $item]
    else host:fail("SENR0001", "A function cannot be part of a result. Call it.")
};

declare function lib:fn.sort($items) { lib:fn.sort($items, (), data#1) };
declare function lib:fn.sort($items, $collation) { lib:fn.sort($items, $collation, data#1) };
declare function lib:fn.sort($items, $collation as xs:string?, $key) {
  let $keys := $items ! host:keys($key(.))
  return lib:pick($items, host:sort($keys, ($collation, "${CODEPOINT}")[1]))
};
declare function lib:fn.for-each-pair($firsts, $seconds, $action) {
  let $table := array { $seconds }
  for $first at $i in subsequence($firsts, 1, array:size($table))
  return $action($first, $table($i))
};
declare function lib:fn.distinct-values($items) {
  let $values := data($items) return lib:pick($values, host:distinct($values))
};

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
declare function lib:fn.serialize($items) { host:serialize(array { lib:result($items) }) };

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
  if (exists($value) and host:matches($picture, "^[#,0-9]*[0-9]$", "")) then host:format-number($value, $picture)
  else format-integer($value, $picture)
};
declare function lib:fn.escape-html-uri($uri) { host:escape-html-uri($uri) };
declare function lib:fn.format-number($value, $picture) { host:format-number($value, $picture) };
()`

let declarations: Syntax[] | undefined

function declarationsOf(name: string | undefined): Syntax[] {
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
