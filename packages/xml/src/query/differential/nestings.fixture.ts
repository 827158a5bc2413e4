import fc from 'fast-check'

const DOCUMENT = `<a n='1'><b n='2'>t<a n='3'/><!--c--><c n='4'><b n='5'/></c></b><c n='6'/>u<b n='7'><c n='8'/></b></a>`

/** Forms of each type, whose holes are Integers, One integer, Elements, a Boolean or an aXis. The first few end a nesting. */
const FORMS: Record<string, string[]> = {
  I: `(1 to 6) ; (3, 1, 3, 2) ; $v ; () ; (%I, %I) ; %O ; (%O to %O) ; reverse(%I) ; tail(%I) ; head(%I) ; sort(%I)
    ; subsequence(%I, %O) ; subsequence(%I, %O, %O) ; remove(%I, %O) ; insert-before(%I, %O, %I) ; index-of(%I, %O)
    ; (%I)[%O] ; (%I)[. > %O] ; (%I)[last()] ; (%I)[position() > 2 and position() < last()] ; (%I)[%B]
    ; (%I ! (. + position())) ; (%I ! last()) ; (for $v in %I return %I) ; (let $v := %I return (%I, $v))
    ; (if (%B) then %I else %I) ; (%E ! xs:integer(@n)) ; (%E/xs:integer(@n)) ; (%E/position()) ; array { %I }?*
    ; [%I, %I](2) ; map { "k": %I }?k ; for-each(%I, function($v) { %I }) ; filter(%I, function($v) { %B })
    ; fold-left(%I, %I, function($a, $b) { $b, $a }) ; for-each-pair(%I, %I, function($a, $b) { $a - $b })
    ; function($v as xs:integer*) { %I }(%I) ; max(%I) ; sort(distinct-values(%I)) ; (%I treat as xs:integer*)`.split(
    ';',
  ),
  O: '1 ; 2 ; 3 ; count($v) ; count(%I) ; count(%E) ; (sum(%I) mod 7) ; (%O - %O) ; (%I, 0)[1]'.split(';'),
  E: `$d//* ; $d//b ; $d/a/* ; $e ; %E/%X::* ; %E/%X::b ; %E/%X::*[%O] ; %E/%X::*[last()] ; %E/%X::*[@n > %O][1] ; %E//c
    ; %E//*[%O] ; %E/@n/.. ; %E/%X::node()/self::* ; (%E | %E) ; (%E except %E) ; (%E intersect %E) ; (%E, %E)
    ; reverse(%E) ; (%E)[%O] ; (%E)[b or c] ; (%E)[self::b or self::c] ; (%E)[not(%X::c)] ; %E/(c, b)
    ; (for $e in %E return %E) ; (%E ! %X::*) ; innermost(%E) ; outermost(%E)`.split(';'),
  B: `true() ; false() ; ($v = 2) ; exists($v) ; (%I = %I) ; (%I < %I) ; (%E/@n = %I) ; (%E/@n != "2") ; empty(%I)
    ; boolean(%E) ; not(%B) ; (%B and %B) ; (%B or %B) ; (some $v in %I satisfies %B) ; (every $e in %E satisfies %B)
    ; deep-equal(%I, %I) ; deep-equal(%E, %E) ; (%I instance of xs:integer+) ; (%E instance of element(b)?)`.split(';'),
  X: `child descendant descendant-or-self self parent ancestor ancestor-or-self following following-sibling preceding
    preceding-sibling`.split(/\s+/),
}
const ENDINGS = 4
const DEPTH = 3

/** Expressions that nest in any way, and are free of errors. Each gives integers. */
export function sampleNestings(count: number, seed: number): string[] {
  return fc.sample(fc.infiniteStream(fc.noBias(fc.nat(999_999))), { seed, numRuns: count }).map((dice) => {
    const fill = (hole: string, depth: number): string => {
      const forms = FORMS[hole] as string[]
      const form = forms[dice.next().value % (depth < DEPTH || hole === 'X' ? forms.length : ENDINGS)] as string
      return form.trim().replace(/%([A-Z])/g, (_, inner: string) => fill(inner, depth + 1))
    }
    const body = `${fill('I', 0)}, 0, ${fill('E', 0)} ! xs:integer(@n)`
    return `let $d := parse-xml("${DOCUMENT}"), $e := $d/a/b[1], $v := (2, 4) return (${body})`
  })
}
