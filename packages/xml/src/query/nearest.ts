function withOneLess(word: string): string[] {
  return [word, ...Array.from({ length: word.length }, (_, i) => word.slice(0, i) + word.slice(i + 1))]
}

/** A sentence that offers the name of which `typed` is likely a slip, by one letter or by case; or nothing. */
export function didYouMean(typed: string, names: Iterable<string>, mark: string): string {
  const forms = new Set(withOneLess(typed.toLowerCase()).filter((form) => form.length > 1))
  const near = [...names].find((name) => withOneLess(name.toLowerCase()).some((form) => forms.has(form)))
  return near ? ` Did you mean ${mark}${near}?` : ''
}
