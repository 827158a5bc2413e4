export interface Task {
  key: string
  parent: string | null
  title: string
  hours: number | null
  done: boolean
}
