import type { FieldType } from './column.ts'

/** Each option overrides one of `readTable`'s guesses. */
export interface ReadOptions {
  /** The file's name, for messages. The format is told by the content. */
  name?: string
  /**
   * The one character that separates the cells of a text file, or `''` for a single column. By default the best fit of
   * comma, semicolon, tab and pipe.
   */
  delimiter?: string
  /** A label that `TextDecoder` knows. By default UTF-8 or UTF-16 where the bytes look so, else Windows-1252. */
  encoding?: string
  /** A workbook's sheet, by name or by number from 1. By default the first visible one that holds a table. */
  sheet?: string | number
  /** The row that holds the names, numbered as an editor or a spreadsheet shows it; 0 when there is none. */
  headerRow?: number
  /**
   * The last row of the table, counted as `headerRow` is. Nothing between the two is left out but repeats of the
   * header, unless `totalRows` is given too. By default remarks at the end are left out.
   */
  lastRow?: number
  /**
   * `auto` leaves out the rows that both look like totals and add up. `skip` also leaves out those that only have a
   * total's label, and `keep` takes all as data. By default `auto`, but with `lastRow` they are kept and noted.
   */
  totalRows?: 'auto' | 'keep' | 'skip'
  /** The decimal mark. By default it is decided for each column. */
  decimal?: '.' | ','
  /** The order of dates such as `03/04/2024`. By default it is decided for each column. */
  dateOrder?: 'dmy' | 'mdy' | 'ymd'
  /**
   * One type for all fields, or one for each named field: `{ Zip: 'text' }`. Cells that do not fit become blank, with a
   * note. `date` also takes `20240304` and a spreadsheet's day numbers.
   */
  types?: FieldType | Record<string, FieldType>
  /** Called now and then with the share that is done, from 0 to 1. */
  onProgress?: (done: number) => void
  /** Stops the reading, which then rejects with the signal's reason. */
  signal?: AbortSignal
}

/** Something that `readTable` guessed or skipped, for the user to see. */
export interface TableNote {
  /** `guess`: the file could be read another way. `skip`: something is not in the table. `change`: it is, but altered. */
  kind: 'guess' | 'skip' | 'change'
  /** A whole sentence or two. */
  message: string
  /** The field concerned, if it is one. */
  field?: string
  /** The option that settles it, if one of these does. A note on total rows may have only `choices`. */
  option?: 'delimiter' | 'encoding' | 'sheet' | 'headerRow' | 'lastRow' | 'decimal' | 'dateOrder' | 'types'
  /** The other ways to read the file. Spread a choice's `options` over yours and read it again. */
  choices?: { label: string; options: ReadOptions }[]
}
