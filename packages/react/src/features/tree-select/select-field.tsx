import {
  type MouseEvent,
  type ReactElement,
  type Ref,
  type SyntheticEvent,
  useId,
  useImperativeHandle,
  useMemo,
  useRef,
  useState,
} from 'react'
import type { ItemModel } from 'rowan-grid/model'
import type { IdList } from '#model'
import type { Grid } from '../../core/contract/grid.ts'
import type { GridNode } from '../../core/contract/rows.ts'
import { type CoreHandle, gridOf } from '../../core/view/handle.ts'
import { Glyph } from '../../ui/icons.tsx'
import { Chips, RemoveButton } from './chips.tsx'
import { FormValue } from './form-value.tsx'
import { onInputKeyDown } from './input-keys.ts'
import { SELECT_LABELS } from './labels.ts'
import { Picks, type SeenRows, seenRow } from './picks.ts'
import { Popup } from './popup.tsx'
import type { AnySelectProps, TreeSelectHandle } from './props.ts'
import { useValue } from './use-value.ts'
import { useValueLabels } from './use-value-labels.ts'

interface SelectFieldProps {
  props: AnySelectProps
  model: ItemModel<GridNode>
  handleRef: Ref<TreeSelectHandle>
}

/** A select without its outer element: the input, the chips, the list while it is open, and what a form submits. */
export function SelectField({ props, model, handleRef }: SelectFieldProps): ReactElement {
  const { multiple = false, clearable = true, maxChips = 3, disabled, required, loading } = props
  const labels = { ...SELECT_LABELS, ...props.labels }
  const listId = useId()
  const field = useRef<HTMLDivElement>(null)
  const input = useRef<HTMLInputElement>(null)
  const list = useRef<CoreHandle<GridNode>>(null)
  const expanded = useRef<IdList>(undefined)
  useImperativeHandle(handleRef, () => ({ focus: () => input.current?.focus() }), [])

  /** The search text, or `undefined` while the list is closed. */
  const [query, setQuery] = useState<string>()
  if (disabled && query !== undefined) setQuery(undefined)
  const isOpen = query !== undefined
  const open = (): void => setQuery((typed) => typed ?? '')
  const close = (): void => setQuery(undefined)

  const value = useValue(props, model)
  // biome-ignore lint/correctness/useExhaustiveDependencies: another model has other rows
  const seen = useMemo((): SeenRows => new Map(), [model])
  // biome-ignore lint/correctness/useExhaustiveDependencies: the revision stands for the model's rows
  const picks = useMemo(
    () => (multiple ? new Picks(model, value.ids, seen) : undefined),
    [multiple, model, value.ids, value.revision, seen],
  )
  const chips = picks?.summary.chips ?? []
  const shownIds = picks ? chips.slice(0, maxChips).map(({ id }) => id) : value.ids
  const named = useValueLabels(props, model, shownIds, seen, isOpen && !multiple ? shownIds[0] : undefined)
  const texts = named.map(({ text }) => text ?? labels.loading)
  const more = picks ? chips.length - texts.length : 0
  const isEmpty = value.ids.length === 0
  const label = multiple ? undefined : texts[0]

  function removeChip(at: number): void {
    const chip = chips.at(at)
    if (chip && picks) value.change(picks.summary.ids.filter((_, place) => place < chip.start || place >= chip.end))
  }

  function pick(grid: Grid, node: GridNode): void {
    if (input.current?.matches(':disabled')) return void close()
    const id = grid.source.id(node)
    seen.set(id, seenRow(grid.source, node))
    const next = picks?.toggled(grid, node, Boolean(grid.ask('isFiltered'))) ?? [id]
    // The matches stay for further picks, and typing starts a new search.
    if (multiple) input.current?.select()
    else close()
    if ('unloaded' in next) return void grid.notify(labels.branchNotLoaded(next.unloaded), 'info')
    grid.set({ notice: undefined })
    value.change(next)
  }

  function onMouseDown(event: MouseEvent): void {
    const element = input.current
    if (!element || element.matches(':disabled') || event.target === element) return
    event.preventDefault()
    element.focus()
  }

  function onClick(event: MouseEvent): void {
    const target = event.target as Element
    if (input.current?.matches(':disabled')) return
    // A label around the field must not click the input as well.
    if (target !== input.current) event.preventDefault()
    if (target.closest('button')) return
    input.current?.focus()
    if (isOpen && target.closest('.rowan-select-arrow')) close()
    else open()
  }

  function replaceLabel({ currentTarget }: SyntheticEvent<HTMLInputElement>): void {
    if (!isOpen) currentTarget.select()
  }

  return (
    <>
      {/* biome-ignore lint/a11y/noStaticElementInteractions: the input has the role and the keys */}
      <div ref={field} className="rowan-select-field" onMouseDown={onMouseDown} onClick={onClick}>
        <div className="rowan-select-value">
          {/* The input comes before the chips, because a label around the field names the first control in it. */}
          <input
            ref={input}
            id={props.id}
            className="rowan-select-input"
            role="combobox"
            aria-haspopup="tree"
            aria-autocomplete="list"
            aria-expanded={isOpen}
            aria-controls={isOpen ? listId : undefined}
            aria-label={props['aria-label']}
            aria-labelledby={props['aria-labelledby']}
            aria-describedby={
              [multiple && `${listId}value`, props['aria-describedby']].filter(Boolean).join(' ') || undefined
            }
            aria-invalid={props['aria-invalid']}
            aria-errormessage={props['aria-errormessage']}
            aria-required={required}
            required={required && isEmpty}
            // Nothing matches this pattern, so search text alone cannot satisfy `required`.
            pattern={required && isEmpty ? '(?!)' : undefined}
            disabled={disabled}
            // biome-ignore lint/a11y/noAutofocus: the app has asked for it
            autoFocus={props.autoFocus}
            autoComplete="off"
            autoCapitalize="none"
            autoCorrect="off"
            spellCheck={false}
            placeholder={isEmpty ? props.placeholder : label}
            value={query ?? label ?? ''}
            onChange={(event) => setQuery(event.target.value)}
            onBeforeInput={replaceLabel}
            onCompositionStart={replaceLabel}
            onPaste={replaceLabel}
            onKeyDown={(event) =>
              onInputKeyDown(event, {
                grid: gridOf(list.current),
                hasQuery: Boolean(query),
                open,
                close,
                removeLast: () => (multiple ? removeChip(-1) : clearable && value.change([])),
              })
            }
            onFocus={props.onFocus}
            onBlur={(event) => {
              close()
              props.onBlur?.(event)
            }}
          />
          {multiple && <Chips texts={texts} more={more} labels={labels} onRemove={disabled ? undefined : removeChip} />}
        </div>
        {clearable && !isEmpty && !disabled && (
          <RemoveButton label={labels.clearValue} onClick={() => value.change([])} />
        )}
        <span className="rowan-select-arrow">{loading ? <Glyph name="spinner" /> : <Glyph path="m4 6 4 4 4-4" />}</span>
      </div>
      {multiple && (
        <span id={`${listId}value`} className="rowan-select-spoken" aria-live="polite">
          {[...texts, ...(more > 0 ? [labels.moreValues(more)] : [])].join(', ')}
        </span>
      )}
      <FormValue
        input={input}
        name={props.name}
        values={picks?.summary.ids ?? [value.ids[0] ?? '']}
        disabled={disabled}
        onReset={() => {
          close()
          value.reset()
        }}
      />
      {isOpen && field.current && input.current && (
        <Popup
          field={field.current}
          listRef={list}
          onClose={close}
          combobox={{
            input: input.current,
            multiple,
            query: query.trim(),
            start: named[0]?.node,
            state: (grid, node) => picks?.state(grid, node) ?? grid.source.id(node) === value.ids[0],
            pick,
          }}
          list={{
            model,
            id: listId,
            'aria-label': props['aria-label'] ?? input.current.labels?.[0]?.firstChild?.textContent ?? undefined,
            'aria-labelledby': props['aria-labelledby'],
            labels: loading ? { ...labels, noRows: labels.loading, noMatches: labels.loading } : labels,
            locale: props.locale,
            rowHeight: props.rowHeight,
            defaultColumn: { render: props.render },
            defaultExpanded: expanded.current ?? props.defaultExpanded,
            onExpandedChange(ids) {
              expanded.current = ids
            },
          }}
        />
      )}
    </>
  )
}
