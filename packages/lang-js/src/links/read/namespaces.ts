import { CodeScanner, signsWith } from "./code-scanner.js";
import { Cursor } from "./cursor.js";
import type { Namespace } from "./imports.js";

/**
 * Gives each link the names that are read from its variable, as in `shapes.circle`. If the variable is also used in
 * another way, the link takes `*`. It takes nothing else if that use may declare another variable of the same name.
 */
export function addMembers(text: string, hasJsx: boolean, namespaces: readonly Namespace[]): void {
  const byVariable = new Map(namespaces.map((each) => [each.variable, { ...each, isWhole: false, isUnsure: false }]));

  function word(variable: string, start: number): void {
    const namespace = byVariable.get(variable);
    if (!namespace || start === namespace.range[0] || isMemberName(text, start)) return;
    const cursor = new Cursor(text, start + variable.length);
    if (cursor.is("?") && text[cursor.end] === ".") cursor.next();
    const isMember = cursor.take(".") && cursor.has("word");
    const isIndex = !isMember && cursor.take("[");
    if (isMember || (isIndex && cursor.has("string") && cursor.peek().is("]")))
      namespace.link.names.push({ name: cursor.value, range: cursor.range, isMember: true });
    else namespace[isIndex ? "isWhole" : "isUnsure"] = true;
  }

  const names = [...byVariable.keys()].join("|").replaceAll("$", "\\$");
  new CodeScanner(text, hasJsx, { word }).scan(signsWith(names));
  // The scanner does not look at the names of elements.
  for (const { 1: variable, index } of hasJsx ? text.matchAll(new RegExp(`<(${names})\\.`, "g")) : [])
    word(variable!, index + 1);

  for (const { link, range, isWhole, isUnsure } of byVariable.values()) {
    if (isUnsure && link.nameKind === "class") link.names.length = 0;
    if (isWhole || isUnsure) link.names.push({ name: "*", range });
  }
}

/** Whether a word follows a dot that is not one of three. */
export function isMemberName(text: string, start: number): boolean {
  let before = start - 1;
  while (text[before] === " ") before--;
  return text[before] === "." && text[before - 1] !== ".";
}
