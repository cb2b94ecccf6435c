/** Stands before each item of a notice that is a list. No message has this character. */
const ITEM = "\x1f";

/** A notice that lists things. A run shows one such notice for each heading, with the items of all files. */
export function listNotice(heading: string, items: readonly string[]): string {
  return [heading, ...items].join(ITEM);
}

/** What a run has to say on stderr: each notice once, and then the lists. */
export function noticesOf(outcomes: readonly { notices: readonly string[] }[]): string[] {
  const plain: string[] = [];
  const lists = new Map<string, Set<string>>();
  for (const notice of new Set(outcomes.flatMap(({ notices }) => notices))) {
    const [heading = "", ...items] = notice.split(ITEM);
    if (items.length === 0) plain.push(notice);
    else lists.set(heading, new Set([...(lists.get(heading) ?? []), ...items]));
  }
  return [...plain, ...[...lists].map(([heading, items]) => `${heading}: ${[...items].sort().join(", ")}`)];
}
