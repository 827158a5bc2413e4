import { autoUpdate, computePosition, flip, offset, type Placement, shift, type VirtualElement } from '@floating-ui/dom'

/** Keeps a popup beside its reference and on the screen, until the returned function is called. */
export function keepPlaced(
  reference: VirtualElement,
  popup: HTMLElement,
  placement: Placement,
  place: (position: { x: number; y: number }) => void,
): () => void {
  const middleware = [offset(2), flip({ padding: 8 }), shift({ padding: 8, crossAxis: true })]
  return autoUpdate(reference, popup, () =>
    computePosition(reference, popup, { strategy: 'fixed', placement, middleware }).then(place),
  )
}
