import { useEffect, useLayoutEffect } from 'react'

// React 18 warns of a layout effect on the server, where neither kind runs.
export const useBrowserLayoutEffect: typeof useEffect = (effect, inputs) =>
  (typeof document === 'undefined' ? useEffect : useLayoutEffect)(effect, inputs)
