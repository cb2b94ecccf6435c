/** Splits at ASCII white space, as HTML does for `class`, `rel` and the like. */
export function wordsOf(list: string): string[] {
  return list.match(/[^\t\n\f\r ]+/g) ?? [];
}

/** HTML ignores the case of A to Z only: `É` and `é` are different letters in a name. */
export function asciiLowerCase(name: string): string {
  return /[A-Z]/.test(name) ? name.replace(/[A-Z]+/g, (letters) => letters.toLowerCase()) : name;
}

export function setOf(list: string): ReadonlySet<string> {
  return new Set(wordsOf(list));
}
