// What the stored formulas are about. Those of past releases depend on it: add to this file, and change nothing in it.

export const ESTIMATE_COLUMNS = [
  { field: 'name' },
  { field: 'hours', type: 'number', aggregate: 'sum' },
  { field: 'rate [€]', type: 'number' },
  { field: 'cost', type: 'number', aggregate: 'sum', allowFormulas: true },
  { id: 'share', type: 'number', formula: '=ROUND([cost] / PARENT([cost]), 2)' },
  { field: 'note', allowFormulas: true },
  { field: 'cash', type: 'number' },
]

export const ESTIMATE = [
  {
    id: 'build',
    name: 'Build',
    children: [
      { id: 7, name: 'Frame', hours: 10, 'rate [€]': 2.5, cost: '=[hours] * [rate [€]]]', cash: -210 },
      {
        id: '12" pipe',
        name: 'Pipe',
        hours: 2,
        cost: '=[cost]@"7" * 200%',
        note: '=CONCAT(ANCESTORS([name]))',
        cash: 121,
      },
      { id: 'paint', name: 'Paint', hours: 3, cost: 14, cash: 121 },
    ],
  },
  { id: 'fee', name: '=Fee', cost: '=[cost]@"12"" pipe" - 39', note: '=[cost]@"gone"' },
]

const hours = 'CHILDREN([hours])'
const costs = 'CHILDREN([cost])'
const names = 'CHILDREN([name])'

/** For the row Build: the grammar, the errors, and each function that does not read the clock. */
export const FORMULAS = `
  -2^2; 2^3^2; 1+2*3-4/8; 50%; .5+1e-3; "Q"&1+1; "say ""hi"""; "a"="A"; 1<>1; 1<"a"; 2<=2; "z">TRUE; 3>=4; "2"+TRUE
  sum( 1 , 2 ); IF(FALSE,1,); [rate [€]]]+1; [cost]; [cost]@"7"; PARENT([cost]); SUM(CHILDREN(PARENT([cost])))
  SUM(DESCENDANTS([hours])); CONCAT(ANCESTORS([name]@"paint")); 1/0; "a"+1; SQRT(-1); #N/A; [cost]@"gone"
  PRODUCT(${hours}); SUMPRODUCT(${hours},${costs}); ABS(-2); SIGN(-2); INT(-1.5); TRUNC(-1.55,1); ROUND(2.5,0)
  ROUNDUP(1.21,1); ROUNDDOWN(1.29,1); MROUND(11,3); CEILING(11,5); FLOOR(11,5); MOD(-7,3); QUOTIENT(7,2); POWER(2,10)
  SQRT(16); EXP(1); LN(2); LOG(8,2); LOG10(1000); FACT(5); PI()
  AVERAGE(${hours}); MIN(${hours}); MAX(${hours}); MEDIAN(${hours}); COUNT(${names},1); COUNTA(${names})
  COUNTBLANK(CHILDREN([rate [€]]])); LARGE(${costs},2); SMALL(${costs},1); RANK(10,${hours}); STDEV(${hours})
  STDEVP(${hours}); VAR(${hours})
  SUMIF(${names},"p*",${costs}); SUMIFS(${costs},${hours},">2"); COUNTIF(${hours},">=3"); COUNTIFS(${names},"<>pipe")
  AVERAGEIF(${hours},"<10"); AVERAGEIFS(${costs},${names},"P*"); MINIFS(${costs},${hours},">2")
  MAXIFS(${costs},${hours},">2"); INDEX(${names},2); MATCH("Pa?nt",${names},0)
  IFS(FALSE,1,TRUE,2); SWITCH(2,1,"a",2,"b"); CHOOSE(3,"a","b","c"); IFERROR(1/0,"none"); IFNA(NA(),"none")
  AND(TRUE(),FALSE()); OR(TRUE,FALSE); XOR(TRUE,TRUE); NOT(FALSE); ISBLANK([rate [€]]]); ISNUMBER("1"); ISTEXT("1")
  ISERROR(1/0); ISNA(1/0); ISEVEN(2); ISODD(2)
  CONCATENATE("a",1.5); TEXTJOIN(", ",TRUE,${names}); LEFT("Łódź",2); RIGHT("Łódź"); MID("Rowan",2,3); LEN("Łódź")
  LOWER("AB"); UPPER("ab"); PROPER("ann arbor"); TRIM(" a  b "); SUBSTITUTE("a-a-a","a","b",2); REPLACE("abcd",2,2,"x")
  FIND("a","Aa"); SEARCH("a","Aa"); REPT("ab",2); EXACT("a","A"); VALUE("12%"); TEXT(1234.5,"#,##0.00")
  DATE(2024,2,29); TIME(6,0,0); YEAR(45351); MONTH(45351); DAY(45351); HOUR(0.76); MINUTE(0.76); WEEKDAY(45351,2)
  ISOWEEKNUM(45351); TEXT(EDATE(45351,12),"yyyy-mm-dd"); EOMONTH(45351,1); DAYS("2024-03-01","2024-02-01")
  DATEDIF(45351,45751,"M"); NETWORKDAYS(45351,45358); WORKDAY(45351,2)
  NPV(10%,110,121); IRR(CHILDREN([cash])); PMT(10%,2,-210); IPMT(10%,1,2,-210); PPMT(10%,1,2,-210); PV(10%,2,-121)
  FV(10%,2,-100); NPER(10%,-121,210); RATE(2,-121,210); SLN(100,10,9)`
  .trim()
  .split(/; |\n +/)
  .map((expression) => `=${expression}`)
