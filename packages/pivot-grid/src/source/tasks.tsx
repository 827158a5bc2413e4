import { type ReactElement, useCallback, useEffect, useRef, useState } from 'react'
import { untilAborted } from '#pivot'
import { Button } from '../controls/button.tsx'
import { useSurroundings } from '../shared/context.ts'
import type { Loading } from './load-rows.ts'
import { NOTICEABLE_MS, Notice, useLasted } from './source-state.tsx'

export interface Task {
  id: number
  text: string
  done?: number
  cancel(): void
}

/** Shows work that takes a while, with its progress and Cancel. Resolves to false if it was cancelled. */
export type RunTask = (text: string, work: (loading: Loading) => Promise<void>) => Promise<boolean>

export function useTasks(): { tasks: readonly Task[]; runTask: RunTask } {
  const [tasks, setTasks] = useState<readonly Task[]>([])
  const running = useRef({ count: 0, controllers: new Set<AbortController>() }).current
  useEffect(
    () => () => {
      for (const controller of running.controllers) controller.abort()
    },
    [running],
  )
  const runTask = useCallback<RunTask>(
    async (text, work) => {
      const controller = new AbortController()
      const { signal } = controller
      const id = running.count++
      const onProgress = (done: number): void =>
        setTasks((all) => all.map((task) => (task.id === id ? { ...task, done } : task)))
      running.controllers.add(controller)
      setTasks((all) => [...all, { id, text, cancel: () => controller.abort() }])
      try {
        await untilAborted(signal, () => work({ signal, onProgress }))
        return true
      } catch (error) {
        if (signal.aborted) return false
        throw error
      } finally {
        // After a failure this stops the loads that were running beside it.
        controller.abort()
        running.controllers.delete(controller)
        setTasks((all) => all.filter((task) => task.id !== id))
      }
    },
    [running],
  )
  return { tasks, runTask }
}

/** The latest task. The one before shows again when that ends. */
export function TaskNotice({ tasks }: { tasks: readonly Task[] }): ReactElement | null {
  const { labels } = useSurroundings()
  const task = tasks.at(-1)
  return useLasted(task !== undefined, NOTICEABLE_MS) && task ? (
    <Notice tone="busy" text={task.text}>
      <progress aria-label={task.text} value={task.done} />
      <Button label={labels.cancel} framed onClick={task.cancel} />
    </Notice>
  ) : null
}
