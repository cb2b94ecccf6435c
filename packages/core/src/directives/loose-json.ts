const TOKEN = /\s*(?:([[\]{},:])|"((?:[^"\\]|\\.)*)"|'((?:[^'\\]|\\.)*)'|([^\s[\]{},:"']+)|(\S))/gsy;
const MAX_DEPTH = 100;

interface Word {
  punctuation?: string | undefined;
  value?: unknown;
  text: string;
}

/**
 * Reads `a: 1, "b": [error, { c: 'd' }]`: the inside of a JSON object, in which quotes and commas may be left out.
 * Throws a `SyntaxError`.
 */
export function parseLooseObject(text: string): Map<string, unknown> {
  const words = [...text.matchAll(TOKEN)].map(toWord);
  let position = 0;

  function skip(punctuation: string): boolean {
    const isThere = words[position]?.punctuation === punctuation;
    if (isThere) position++;
    return isThere;
  }

  function fail(expected: string): never {
    const found = words[position];
    throw new SyntaxError(`Expected ${expected}, not ${found ? `"${found.text}"` : "the end"}.`);
  }

  function readUntil<T>(closer: string | undefined, readItem: () => T): T[] {
    const items: T[] = [];
    while (closer === undefined ? position < words.length : !skip(closer)) {
      items.push(readItem());
      skip(",");
    }
    return items;
  }

  function readScalar(expected: string): unknown {
    const word = words[position];
    if (!word || word.punctuation) fail(expected);
    position++;
    return word.value;
  }

  function readEntry(depth: number): [string, unknown] {
    const key = String(readScalar("a name"));
    if (!skip(":")) fail(`":" after "${key}"`);
    return [key, readValue(depth + 1)];
  }

  function readValue(depth: number): unknown {
    if (depth > MAX_DEPTH) throw new SyntaxError(`Values are nested more than ${MAX_DEPTH} deep.`);
    if (skip("[")) return readUntil("]", () => readValue(depth + 1));
    if (skip("{")) return Object.fromEntries(readUntil("}", () => readEntry(depth)));
    return readScalar("a value");
  }

  const entries = readUntil(skip("{") ? "}" : undefined, () => readEntry(0));
  if (position < words.length) fail("the end");
  return new Map(entries);
}

function toWord([match, punctuation, doubleQuoted, singleQuoted, bare, stray]: RegExpExecArray): Word {
  const text = match.trim();
  if (punctuation ?? stray) return { punctuation: punctuation ?? stray, text };
  if (bare === undefined) return { value: unescape(doubleQuoted ?? singleQuoted!), text };
  const isLiteral = /^(?:true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?)$/.test(bare);
  return { value: isLiteral ? JSON.parse(bare) : bare, text };
}

/** JSON's escapes, and `\'`. Any other backslash stays, so that `"^\d"` is the pattern that it looks like. */
function unescape(text: string): string {
  return text.replace(/\\(?:u[\da-fA-F]{4}|["'\\/bfnrt])/g, (escape) =>
    escape === "\\'" ? "'" : (JSON.parse(`"${escape}"`) as string),
  );
}
