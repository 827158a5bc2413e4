export interface Task {
  /** The server makes numbers. Until it has, a new task has some text. */
  key: number | string
  parent: number | string | null
  title: string
  hours: number | null
  done: boolean
}
