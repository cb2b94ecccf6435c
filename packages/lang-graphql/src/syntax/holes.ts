import type { Range } from "@polyglint/core";

/** Text that parses although it has interpolations, at the same offsets. */
export interface FilledText {
  text: string;
  /** The interpolations outside strings and comments: they may stand for any syntax. */
  holes: Range[];
}

interface Word {
  text: string;
  start: number;
}

/** What a pair of brackets holds. `pairs` are arguments, object fields and field definitions: `name: …`. */
type Content = "variables" | "pairs" | "names" | "list";

const WORD = /"""(?:\\"""|[^])*?"""|"(?:\\.|[^"\\\n])*"|#.*|\w+|[^\s,]/g;
const EXECUTABLE = new Set(["query", "mutation", "subscription", "fragment"]);
const TYPE_SYSTEM = new Set(["schema", "type", "interface", "union", "enum", "input", "scalar", "directive"]);
const BEFORE_NAME = new Set([...EXECUTABLE, ...TYPE_SYSTEM, "on", "implements", "&", "|", "=", "@"]);
const BEFORE_PART_OF_PAIR = new Set([":", "=", "$", "@"]);

/**
 * An interpolation arrives as underscores, which is a name. Where no name can stand, this puts in what can: spaces
 * between definitions and in their heads, and a made-up entry in a list of arguments, variables or fields.
 */
export function fillHoles(text: string, holes: readonly Range[]): FilledText {
  const words = [...text.matchAll(WORD)]
    .filter(([word]) => !word.startsWith("#"))
    .map((match): Word => ({ text: match[0], start: match.index }));
  const filled: FilledText = { text: "", holes: [] };
  const open: Content[] = [];
  let keyword: string | undefined;
  let nextHole = 0;

  function contentOf(index: number): Content {
    const bracket = words[index]!.text;
    const outer = open.at(-1);
    const isExecutable = keyword === undefined || EXECUTABLE.has(keyword);
    if (bracket === "[") return "list";
    if (bracket === "(") return !outer && isExecutable && words[index - 2]?.text !== "@" ? "variables" : "pairs";
    if (outer) return outer === "names" ? "names" : "pairs";
    return isExecutable || keyword === "enum" ? "names" : "pairs";
  }

  function standInAt(index: number): string | undefined {
    const { text: word, start } = words[index]!;
    const before = words[index - 1]?.text ?? "";
    const after = words[index + 1];
    const content = open.at(-1);
    if (content === undefined) {
      const isHead = !keyword && after?.text === "{" && !text.slice(start, after.start).includes("\n");
      return isHead || BEFORE_NAME.has(before) ? undefined : " ".repeat(word.length);
    }
    if (content === "names" || content === "list") return undefined;
    if (BEFORE_PART_OF_PAIR.has(before) || after?.text === "(") return undefined;
    if (after?.text === ":") return content === "variables" ? "$".padEnd(word.length, "_") : undefined;
    return (content === "variables" ? "$_:" : "_:").padEnd(word.length, "_");
  }

  for (const [index, { text: word, start }] of words.entries()) {
    const end = start + word.length;
    let covered = 0;
    for (let hole; (hole = holes[nextHole]) && hole[0] < end; nextHole++) {
      if (hole[0] < start || word.startsWith('"')) continue;
      filled.holes.push(hole);
      covered += hole[1] - hole[0];
    }

    if (covered === word.length) {
      const standIn = standInAt(index);
      if (standIn?.length === word.length) filled.text += text.slice(filled.text.length, start) + standIn;
    } else if ("{([".includes(word)) {
      open.push(contentOf(index));
    } else if ("})]".includes(word)) {
      open.pop();
      if (word === "}" && open.length === 0) keyword = undefined;
    } else if (open.length === 0 && (EXECUTABLE.has(word) || TYPE_SYSTEM.has(word))) {
      keyword = word;
    }
  }
  filled.text += text.slice(filled.text.length);
  return filled;
}
