// These rules come with the assistant, so that the stylesheet which every grid loads does not carry them.
const STYLE = `
@layer rowan {
  .rowan-cell:has(> [data-editor="formula"]) {
    z-index: 2;
  }

  .rowan-cell > .rowan-editor[data-editor="formula"] {
    position: absolute;
    inset-inline-end: auto;
    min-width: 100%;
    margin: 0;
    text-align: left;
  }

  [data-editor="formula"] > input {
    position: absolute;
    width: 100%;
    background: none;
    font-variant-numeric: inherit;
  }

  .rowan-formula-text {
    flex: auto;
    margin-inline: 8px;
    overflow: hidden;
    color: transparent;
    white-space: pre;
    forced-color-adjust: none;
  }

  :is(.rowan-cell, .rowan-formula-text > *)[data-reference] {
    --_mark: oklch(62% 0.17 var(--_hue, 245));
    background: color-mix(in srgb, var(--_mark) 24%, transparent);
  }

  .rowan .rowan-cell[data-reference] {
    background: color-mix(in srgb, var(--_mark) 9%, var(--_row));
    outline: 2px solid var(--_mark);
    outline-offset: -2px;
  }

  .rowan [data-reference="1"] {
    --_hue: 55;
  }

  .rowan [data-reference="2"] {
    --_hue: 150;
  }

  .rowan [data-reference="3"] {
    --_hue: 325;
  }

  .rowan [data-reference="4"] {
    --_hue: 100;
  }

  .rowan-formula-text > [data-mistake] {
    background: color-mix(in srgb, var(--_danger) 30%, transparent);
    box-shadow: inset 0 -2px var(--_danger);
  }

  /* The hint lets a click through to the cell under it. */
  .rowan .rowan-formula-help {
    max-width: min(340px, 100vw - 16px);
    padding: 0;
    text-align: start;
    pointer-events: none;
  }

  .rowan-formula-help:has(> :only-child:empty) {
    visibility: hidden;
  }

  .rowan-formula-help > [role="listbox"] {
    position: relative;
    min-width: 180px;
    max-height: 176px;
    margin: 4px;
    overflow: auto;
    pointer-events: auto;
  }

  .rowan-formula-help [role="option"] {
    padding: 4px 6px;
    overflow: hidden;
    border-radius: 4px;
    text-overflow: ellipsis;
    white-space: nowrap;
  }

  .rowan-formula-help [aria-selected="true"] {
    background: var(--_selected);
    outline: 1px solid transparent;
    outline-offset: -1px;
  }

  .rowan-formula-help span,
  .rowan-formula-help > [role="status"] {
    color: var(--_muted);
  }

  .rowan-formula-help > [role="status"]:not(:empty) {
    padding: 4px 10px;
    box-shadow: 0 -1px var(--_border);
  }

  .rowan-formula-help code {
    display: block;
    color: var(--_fg);
    font: inherit;
  }
}
`

const styled = new WeakSet<Node>()

/** Gives the rules to the document or the shadow root that the element is in, once. */
export function adoptStyles(element: Element): void {
  const root = element.getRootNode() as Document | ShadowRoot
  const view = element.ownerDocument.defaultView
  if (!view || !root.adoptedStyleSheets || styled.has(root)) return
  styled.add(root)
  const sheet = new view.CSSStyleSheet()
  sheet.replaceSync(STYLE)
  root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet]
}
