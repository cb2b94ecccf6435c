import { distance } from "fastest-levenshtein";

const MOST_LISTED = 12;

/** The sentence that follows "unknown …": the nearest valid spelling, or else the choices if they are few. */
export function spellingHint(word: string, choices: Iterable<string>): string {
  const all = [...new Set(choices)];
  const nearest = nearestSpelling(word, all);
  if (nearest !== undefined) return ` Did you mean "${nearest}"?`;
  return all.length > 0 && all.length <= MOST_LISTED ? ` Valid: ${all.map((name) => `"${name}"`).join(", ")}.` : "";
}

/** The choice that a word is most likely a slip for, if any is close. */
export function nearestSpelling(word: string, choices: readonly string[]): string | undefined {
  let nearest: string | undefined;
  // Two edits turn a word of two letters into any other, so they are no sign of a slip.
  let least = Math.max(word.length > 2 ? 2 : 1, word.length / 2.5) + 0.1;
  for (const choice of choices) {
    const lacksOnlyPrefix = choice.endsWith(`/${word}`);
    const edits = lacksOnlyPrefix ? 0.5 : distance(word.toLowerCase(), choice.toLowerCase());
    if (edits < least) [nearest, least] = [choice, edits];
  }
  return nearest;
}
