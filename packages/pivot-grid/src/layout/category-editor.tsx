import { type ReactElement, useState } from 'react'
import type { Category, GuideSpec, PivotSource, SourceField } from 'rowan-grid/pivot'
import { filterText, RangeInputs } from '#react'
import { Button } from '../controls/button.tsx'
import { FormDialog, Input } from '../controls/form.tsx'
import { MemberList } from '../filters/member-list.tsx'
import { useSurroundings } from '../shared/context.ts'

interface CategoryEditorProps {
  guide: GuideSpec
  field: SourceField
  source: PivotSource
  onApply(changes: Partial<GuideSpec>): void
}

/** Names lists of values, or for numbers and dates ranges. */
export function CategoryEditor({ guide, field, source, onApply }: CategoryEditorProps): ReactElement {
  const { labels } = useSurroundings()
  const [categories, setCategories] = useState<readonly Category[]>(guide.categories ?? [{ name: labels.category(1) }])
  const [chosen, choose] = useState(0)
  const at = Math.min(chosen, categories.length - 1)
  const category = categories[at] as Category
  const byRange = (field.type === 'number' || field.type === 'date') && !category.in
  const edit = (changes: Partial<Category>): void => setCategories(categories.with(at, { ...category, ...changes }))
  const summary = ({ name: _, in: members, ...range }: Category): string =>
    filterText({ ...range, in: members?.length ? members : undefined }, labels)

  function apply(data: FormData): void {
    const empty = categories.find((each) => !summary(each))
    if (empty) throw new Error(labels.emptyCategory(empty.name))
    onApply({ categories, otherwise: String(data.get('otherwise')).trim() || labels.otherCategory })
  }

  function add(): void {
    setCategories([...categories, { name: labels.category(categories.length + 1), min: categories.at(-1)?.below }])
    choose(categories.length)
  }

  return (
    <FormDialog title={`${labels.categories}: ${field.name}`} wide onApply={apply}>
      <div className="rowan-pivot-categories">
        <div>
          <ul aria-label={labels.categories}>
            {[...categories.entries()].map(([index, each]) => (
              <li key={index} className="rowan-pivot-chip">
                <button
                  type="button"
                  className="rowan-pivot-chip-main"
                  aria-pressed={index === at}
                  onClick={() => choose(index)}
                >
                  <span className="rowan-text">{each.name}</span> <small className="rowan-text">{summary(each)}</small>
                </button>
                <Button
                  icon="close"
                  iconOnly
                  label={labels.removeEntry(each.name)}
                  disabled={categories.length === 1}
                  onClick={() => setCategories(categories.toSpliced(index, 1))}
                />
              </li>
            ))}
          </ul>
          <Button icon="add" label={labels.addCategory} onClick={add} />
          <Input label={labels.otherwise} name="otherwise" defaultValue={guide.otherwise ?? labels.otherCategory} />
        </div>
        <div key={`${at} of ${categories.length}`}>
          <Input
            label={labels.title}
            required
            data-autofocus=""
            value={category.name}
            onChange={({ target }) => edit({ name: target.value })}
          />
          {byRange ? (
            <RangeInputs labels={labels} field={field} range={category} upper="below" onChange={edit} />
          ) : (
            <MemberList
              source={source}
              field={field.name}
              choice={{ in: category.in ?? [] }}
              listOnly
              onChange={(choice) => edit({ in: choice.in })}
            />
          )}
        </div>
      </div>
    </FormDialog>
  )
}
