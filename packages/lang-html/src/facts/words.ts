/** Splits at ASCII white space, as HTML does for `class`, `rel` and the like. */
export function wordsOf(list: string): string[] {
  return list.match(/[^\t\n\f\r ]+/g) ?? [];
}

export function setOf(list: string): ReadonlySet<string> {
  return new Set(wordsOf(list));
}
