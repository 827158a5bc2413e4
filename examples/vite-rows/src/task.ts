export interface Task {
  /** The server gives each task a number. Until then, a new task has a temporary string here. */
  key: number | string
  parent: number | string | null
  title: string
  hours: number | null
  done: boolean
}
