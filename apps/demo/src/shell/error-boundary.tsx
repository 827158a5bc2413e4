import { Component, type ReactNode } from 'react'

interface State {
  error?: Error
}

/** Keeps the navigation alive when a page throws or fails to load. */
export class ErrorBoundary extends Component<{ children: ReactNode }, State> {
  override state: State = {}

  static getDerivedStateFromError(error: unknown): State {
    return { error: error instanceof Error ? error : new Error(String(error)) }
  }

  override render(): ReactNode {
    if (!this.state.error) return this.props.children
    return (
      <div className="demo-empty" role="alert">
        <h2>Something went wrong</h2>
        <p>{this.state.error.message}</p>
        <button type="button" className="demo-button" onClick={() => location.reload()}>
          Reload
        </button>
      </div>
    )
  }
}
