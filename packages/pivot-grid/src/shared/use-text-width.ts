import { type RefObject, useState } from 'react'
import { useBrowserLayoutEffect } from '#react'

/** How wide a cell's text is in bold, in pixels. */
export type TextWidth = (text: string) => number

/** For where nothing can be measured. Bold DejaVu Sans, the widest of the system fonts, has 9.05 px a digit. */
const estimate: TextWidth = (text) => text.length * 9.1

function measurer(element: Element): TextWidth {
  const context = typeof OffscreenCanvas === 'undefined' ? null : new OffscreenCanvas(1, 1).getContext('2d')
  if (!context) return estimate
  const { fontSize, fontFamily, letterSpacing } = getComputedStyle(element)
  context.font = `600 ${fontSize} ${fontFamily}`
  const widthOf = (text: string): number => context.measureText(text).width
  // A canvas has no tabular figures. They are about as wide as the widest digit.
  const [widest = '0'] = [...'0123456789'].sort((a, b) => widthOf(b) - widthOf(a))
  const spacing = Number.parseFloat(letterSpacing) || 0
  return (text) => widthOf(text.replace(/\d/g, widest)) * 1.02 + text.length * spacing
}

/** Measures in the element's own font, and again when a web font has come. */
export function useTextWidth(root: RefObject<HTMLElement | null>): TextWidth {
  const [{ textWidth }, setMeasurer] = useState({ textWidth: estimate })
  useBrowserLayoutEffect(() => {
    const element = root.current
    if (!element) return
    const update = (): void => setMeasurer({ textWidth: measurer(element) })
    const { fonts } = element.ownerDocument
    update()
    fonts?.addEventListener('loadingdone', update)
    return () => fonts?.removeEventListener('loadingdone', update)
  }, [root])
  return textWidth
}
