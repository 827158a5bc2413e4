import { Component, type ReactNode } from 'react'
import { same } from './same.ts'

interface BoundaryProps {
  /** The children are rendered again after an error when this changes. */
  resetKey: unknown
  fallback(error: unknown): ReactNode
  children: ReactNode
}

interface BoundaryState {
  failure?: { error: unknown }
  resetKey?: unknown
}

/** An error boundary: it shows `fallback` if its children throw. */
export class Boundary extends Component<BoundaryProps, BoundaryState> {
  override state: BoundaryState = {}

  static getDerivedStateFromError(error: unknown): BoundaryState {
    return { failure: { error } }
  }

  static getDerivedStateFromProps({ resetKey }: BoundaryProps, state: BoundaryState): BoundaryState | null {
    return same(resetKey, state.resetKey, 1) ? null : { resetKey, failure: undefined }
  }

  override render(): ReactNode {
    return this.state.failure ? this.props.fallback(this.state.failure.error) : this.props.children
  }
}

/** Calls a renderer as the body of a component, so that it may use hooks and keep their state though it is written inline. */
export function Call<P>({ render, props }: { render(props: P): ReactNode; props: P }): ReactNode {
  return wrapText(render(props))
}

/**
 * Puts bare text in an element. A browser that translates the page replaces text nodes, and React can then update or
 * remove only text that is an element's sole child.
 */
export function wrapText(content: ReactNode): ReactNode {
  return typeof content === 'number' || (content && typeof content === 'string') ? <span>{content}</span> : content
}
