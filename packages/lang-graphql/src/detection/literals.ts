import path from "node:path";

/** What a text spells out. `null` stands for any value that only running the code would give. */
export type Literal = string | null | Literal[] | { [key: string]: Literal };

const TOKEN = /\/\/.*|\/\*[^]*?\*\/|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|`(?:\\[^]|[^`\\])*`|[\w$.]+|\S/g;
const PATH_CALL = /^(?:path\.)?(?:join|resolve)$|^require\.resolve$/;
const OWN_FOLDER = new Set(["__dirname", "import.meta.dirname"]);
const OPENERS = new Set("{[(");
const CLOSERS = new Set("}])");
const ENDS = new Set([",", ";", "as", "satisfies", "const", "let", "var", "export", "module.exports", ...CLOSERS]);
const MAX_DEPTH = 100;

/** The outermost object literals of JavaScript, TypeScript or JSON with comments. Nothing is run. */
export function objectLiteralsIn(text: string): Literal[] {
  const tokens = (text.match(TOKEN) ?? []).filter((token) => !/^\/[/*]/.test(token));
  const constants = new Map<string, Literal>();
  let at = 0;

  function isAtEnd(): boolean {
    return at >= tokens.length || ENDS.has(tokens[at]!);
  }

  function skipExpression(): void {
    for (let depth = 0; at < tokens.length && (depth > 0 || !isAtEnd()); at++) {
      if (OPENERS.has(tokens[at]!)) depth++;
      else if (CLOSERS.has(tokens[at]!)) depth--;
    }
  }

  /** Reads up to the closing bracket, and passes over whatever follows an item. */
  function readItems<T>(readItem: () => T): T[] {
    const items: T[] = [];
    while (at < tokens.length && !CLOSERS.has(tokens[at]!)) {
      items.push(readItem());
      for (skipExpression(); at < tokens.length && !CLOSERS.has(tokens[at]!) && tokens[at++] !== ",";) skipExpression();
    }
    at++;
    return items;
  }

  function readProperty(depth: number): [string, Literal] {
    const key = tokens[at]!;
    if (tokens[at + 1] !== ":") return [key, readValue(depth)];
    at += 2;
    return [stringOf(key) ?? key, readValue(depth)];
  }

  function readOperand(depth: number): Literal {
    const token = tokens[at] ?? "";
    if (isAtEnd() || token === "(" || depth > MAX_DEPTH) return null;
    at++;
    if (token === "{") return Object.fromEntries(readItems(() => readProperty(depth + 1)));
    if (token === "[") return readItems(() => readValue(depth + 1));
    if (PATH_CALL.test(token) && tokens[at] === "(") {
      at++;
      const parts = readItems(() => readValue(depth + 1));
      return parts.every((part) => typeof part === "string") ? path.posix.join(...parts) : null;
    }
    return OWN_FOLDER.has(token) ? "." : (stringOf(token) ?? constants.get(token) ?? null);
  }

  /** An operand that an operator follows, as in `"a" + b`, is not the value. */
  function readValue(depth: number): Literal {
    const value = readOperand(depth);
    return isAtEnd() ? value : null;
  }

  const objects: Literal[] = [];
  while (at < tokens.length) {
    const [before, name] = [tokens[at - 1], tokens[at - 2]];
    if (tokens[at] === "{" && (before === undefined || ["=", "(", "default", "return"].includes(before))) {
      objects.push(readOperand(0));
    } else if (before === "=" && tokens[at - 3] === "const" && !constants.has(name!)) {
      constants.set(name!, readValue(0));
    } else at++;
  }
  return objects;
}

function stringOf(token: string): string | undefined {
  const isString = /^["'`]./s.test(token) && !(token.startsWith("`") && token.includes("${"));
  return isString ? token.slice(1, -1).replace(/\\(["'\\/])/g, "$1") : undefined;
}
