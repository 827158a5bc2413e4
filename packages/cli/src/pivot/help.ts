export const help: string = `Usage: rowan pivot [FILE] [options]

Summarises a CSV, TSV, XLSX, JSON or JSON Lines file, or standard input.

  rowan pivot sales.csv --rows Region,City --columns Date:year --sum Amount

Guides
  --rows A,B            Fields down the side. A date field takes :year, :half, :quarter,
  --columns C           :month, :weekYear, :week, :weekday, :day or :date; a number field
                        takes the size of its bins, as in Age:10.
Measures (any number; with none, rows are counted)
  --sum FIELD           Also --count, --avg, --min, --max, --median, --distinct, --stdev.
  --weighted-avg F,W    The average of F, weighted by W.

Selecting
  --where FIELD=A,B     Only rows with one of these values. Also !=, >=, <= and <.
  --top N               The N greatest rows under each parent, and Others.
  --spec FILE           A pivot spec in JSON. The options above replace their parts of it;
                        --where adds to its filters.
Writing
  --out FILE            Write .xlsx, .csv, .json or .html instead of printing.
  --format FORMAT       text, csv, xlsx, json or html. By default, what --out ends in.
  --fields              List the file's fields and their types instead.
  --quiet               Do not print notes on what was guessed or skipped.

Reading (each overrides a guess)
  --sheet NAME          --header-row N (0: none)    --last-row N
  --delimiter CHAR|tab  --encoding NAME             --decimal .|,
  --date-order dmy|mdy|ymd                          --type FIELD=text|number|date|boolean
  --total-rows auto|keep|skip

Exit code: 0 on success, 1 when a file is at fault, 2 when the arguments are.`
