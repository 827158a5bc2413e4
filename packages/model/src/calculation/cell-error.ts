/** Excel's error values, with `#CYCLE!` for a cell that depends on itself and `#ERROR!` for code that threw. */
export type CellErrorCode =
  '#DIV/0!' | '#N/A' | '#NAME?' | '#NULL!' | '#NUM!' | '#REF!' | '#VALUE!' | '#CYCLE!' | '#ERROR!'

/** The result of a cell that could not be worked out. The cell shows `code`, and its `error` role is `message`. */
export class CellError {
  readonly code: CellErrorCode
  readonly message: string

  constructor(code: CellErrorCode, message: string) {
    this.code = code
    this.message = message
  }
}
