// Random formulas whose arguments are of the kind that each function expects. LibreOffice departs from Excel for other
// kinds (it takes TRUE for the number 1), so Excel's conversions are in evaluate.test.ts instead.

export type Kind = 'number' | 'text' | 'truth'

/**
 * In a template, N is any number, P one above zero, K a small whole one, R a rate, D a date, T a text and B a truth.
 * LN, LP and LT are lists of numbers, positive numbers and texts, all of the same rows. CN and CT are criteria.
 */
const TEMPLATES: Record<Kind, string> = {
  number: `N+N N-N N*N N/P N/N -N N% -K^2 P^K 2^-K (N+N)*N N-N-N N/P*N N+N*N "12"+N D-D
    SUM(LN,N,[t]) PRODUCT(LP,K) SUMPRODUCT(LN,LP) ABS(N) SIGN(N) INT(N) TRUNC([n]) TRUNC([n],1) ROUND(N,K-2) ROUNDUP([n],K-2)
    ROUNDDOWN([n],K-2) MROUND(P,0.25) CEILING(N,K) FLOOR(N,K) CEILING(-P,-K) FLOOR(-P,-0.5) MOD(N,K) MOD(N,-K) QUOTIENT(N,K) POWER(P,K) SQRT(P)
    EXP(K) LN(P) LOG(P) LOG(P,K+1) LOG10(P) FACT(K) PI() AVERAGE(LN) AVERAGE(LN,N) MIN(LN) MAX(LN,N) MEDIAN(LN,N) COUNT(LN,LT)
    COUNTA(LN,[t]) COUNTBLANK(LT) LARGE(LP,K) SMALL(LP,2) RANK([p],CHILDREN(PARENT([p]))) RANK([p],CHILDREN(PARENT([p])),1)
    STDEV(LP,P,1) STDEVP(LP,P) VAR(LP,P,1) SUMIF(LP,CN) SUMIF(LT,CT,LP) SUMIFS(LP,LP,CN,LT,CT) COUNTIF(LP,CN) COUNTIF(LT,CT)
    COUNTIFS(LP,CN,LT,CT) AVERAGEIF(LP,CN) AVERAGEIF(LT,CT,LP) AVERAGEIFS(LP,LT,CT) MINIFS(LP,LT,CT) MAXIFS(LP,LP,CN) INDEX(LP,K)
    MATCH(MAX(LP),LP,0) MATCH("*a*",LT,0) IF(B,N,N) IFS(B,N,B,N) SWITCH(K,1,N,2,N,N) CHOOSE(K,N,N,N) IFERROR(N/N,N) IFNA(IF(B,NA(),N),N)
    LEN(T) FIND("a",T) SEARCH("A?",T&"az") SEARCH("e*e",T&"eve",K) VALUE(K&".5") DATE(2020+K,K*5-8,K*20-30) TIME(K*7,K*25,K)
    YEAR(D) MONTH(D) DAY(D) HOUR(D+K/7) MINUTE(D+K/7) WEEKDAY(D) WEEKDAY(D,2) WEEKDAY(D,3) WEEKDAY(D,K+10) ISOWEEKNUM(D) EDATE(D,K-3) EOMONTH(D,K-3)
    DAYS(D,D) DATEDIF(D-900,D,"M") DATEDIF(D-900,D,"y") DATEDIF(D-900,D,"YM") DATEDIF(D-900,D,"D") NETWORKDAYS(D,D)
    NETWORKDAYS([d]-K,[d]+K*3,[d]) WORKDAY(D,K*3-7) WORKDAY([d]-K,K,[d]) WORKDAY([d]+K,-K,[d]) SIGN(TODAY()-40000) INT(NOW()-TODAY())
    NPV(R,-P,LP) IRR(CHILDREN([flow]@"r0")) PMT(R,K*12,P) PMT(R,K,P,N,1) PMT(0,K,P) IPMT(R,K,12,P) IPMT(R,K,12,P,N,1) PPMT(R,K,12,P,,1) PV(R,K,N) PV(R,K,N,N,1)
    FV(R,K,N) FV(R,K,N,N,1) NPER(R,-200,P) RATE(K*12,-100,K*900) RATE(12,-100,P+900,-10,1) SLN(P,K,K)`,
  text: `T&T T&K K/4&T CONCAT(LT,T) CONCATENATE(T,K,T) TEXTJOIN("-",TRUE,LT,T) TEXTJOIN(T,FALSE,T,T) LEFT(T) LEFT(T,K) RIGHT(T,K) MID(T,K,K)
    LOWER(T) UPPER(T) PROPER(T) TRIM(T&SPACES&T) SUBSTITUTE(T,"a",T) SUBSTITUTE(T,"a","o",K) REPLACE(T,K,K,T) REPT(T,K-1) IF(B,T,T)&"."
    TEXT(N,"0.00") TEXT(P*1000,"#,##0") TEXT(R,"0.0%") TEXT(K,"000") TEXT(P,"$0.0#") TEXT(D,"yyyy-mm-dd") TEXT(D,"ddd/d/mmmm/yy") TEXT(D+K/7,"hh:mm")`,
  truth: `N<N N>=N K=K K<>K T=T T<T K<=K K<T AND(B,B) OR(B,B) XOR(B,B,B) NOT(B) TRUE() FALSE() ISBLANK([n]) ISNUMBER([n]) ISTEXT([t])
    ISERROR(1/N) ISNA(IF(B,NA(),1)) ISEVEN(K) ISODD(K) EXACT(T,T)`,
}

export const KINDS = Object.keys(TEMPLATES) as Kind[]
export const templatesOf = (kind: Kind): string[] => TEMPLATES[kind].split(/\s+/)

export interface Dice {
  /** From 0 up to, but without, `count`. */
  below(count: number): number
  pick<T>(list: readonly T[]): T
}

export function dice(seed: number): Dice {
  let state = seed * 7919 + 13
  const below = (count: number): number => {
    state = (state * 48_271) % 2_147_483_647
    return Math.floor((state / 2_147_483_647) * count)
  }
  return { below, pick: (list) => list[below(list.length)] as never }
}

/** Fills a template in. Its cells are in the formula's own row, its parent's or one of `ids`. */
export function randomFormula(template: string, { below, pick }: Dice, ids: readonly string[], depth = 2): string {
  const cell = (column: string): string => pick([`[${column}]`, `[${column}]`, `[${column}]@"${pick(ids)}"`])
  const inner = (kind: Kind, ...simple: string[]): string =>
    depth > 0 && below(3) === 0
      ? `(${randomFormula(pick(templatesOf(kind)), { below, pick }, ids, depth - 1)})`
      : pick(simple)
  const list = pick([
    'CHILDREN(#)',
    'CHILDREN(PARENT(#))',
    'DESCENDANTS(#)',
    'ANCESTORS(#)',
    `CHILDREN(#@"${pick(ids)}")`,
    'CHILDREN(#@"r0")',
  ])
  const slots: Record<string, () => string> = {
    N: () => inner('number', cell('n'), cell('n'), cell('p'), cell('own'), 'PARENT([n])', String(below(2000) / 100)),
    P: () => pick([cell('p'), String(1 + below(900) / 10)]),
    K: () => pick([cell('k'), String(1 + below(4))]),
    R: () => `${1 + below(90) / 10}%`,
    D: () => `MAX(${cell('d')},40000)`,
    T: () => inner('text', `${cell('t')}&""`, cell('name'), '"banana"', '"Say ""Hi"" <&>"').replace(/.*&""$/, '($&)'),
    B: () => inner('truth', cell('flag'), `(${cell('n')}>0)`),
    LN: () => list.replace('#', '[n]'),
    LP: () => list.replace('#', '[p]'),
    LT: () => list.replace('#', '[t]'),
    CN: () => pick(['">40"', '"<=55.5"', '"<>7"', `">="&${cell('p')}`, cell('k')]),
    CT: () => pick(['"apple"', '"*a*"', '"<>pear"', '"P???"', '">g"']),
    SPACES: () => '"  "',
  }
  return template.replace(/"[^"]*"|\b[A-Z]+\b(?!\()/g, (word) => slots[word]?.() ?? word)
}
