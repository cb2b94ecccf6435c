import type { FrontMatter } from "./ast.js";

/** Between two lines of `---` or `+++`. Eleventy names the format after the first: `---json`. */
const FENCED = /^(---|\+\+\+)(ya?ml|toml|json)?[ \t]*(?:\r\n?|\n)(?:([^]*?)(?:\r\n?|\n))??\1[ \t]*(?=[\r\n]|$)/;
/** Hugo reads a JSON object without fences. */
const BARE_JSON = /^\{[ \t]*[\r\n]\s*"[^]*?[\r\n]\}(?=[ \t]*(?:[\r\n]|$))/;

export function frontMatterOf(text: string): Omit<FrontMatter, "parent"> | undefined {
  const [fenced, fence, format, value = ""] = FENCED.exec(text) ?? [];
  if (fenced) {
    const type = fence === "+++" || format === "toml" ? "toml" : /^\s*\{\s*"/.test(value) ? "json" : "yaml";
    return { type, value, range: [0, fenced.length] };
  }
  const bare = BARE_JSON.exec(text)?.[0];
  return bare ? { type: "json", value: bare, range: [0, bare.length] } : undefined;
}
