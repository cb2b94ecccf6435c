import type { Proposal } from "@polyglint/core";

const WIDTH = 100;

/** A module that imports nothing, so that it loads wherever Polyglint is installed. */
export function configText(proposals: readonly Proposal[]): string {
  const blocks = proposals.map(({ comment, block }) => `  // ${comment}\n  ${source(block, "  ")},\n`);
  return `/** @type {import("polyglint").Config} */\nexport default [\n${blocks.join("\n")}];\n`;
}

function source(value: unknown, indent: string, prefix = ""): string {
  if (typeof value !== "object" || value === null) return prefix + JSON.stringify(value);
  const isList = Array.isArray(value);
  const items = Object.entries(value).map(([key, item]) => {
    const name = /^[a-z]\w*$/i.test(key) ? key : JSON.stringify(key);
    return source(item, `${indent}  `, isList ? "" : `${name}: `);
  });
  const oneLine = prefix + (isList ? `[${items.join(", ")}]` : `{ ${items.join(", ")} }`);
  if (indent.length + oneLine.length < WIDTH && !oneLine.includes("\n")) return oneLine;
  const lines = items.map((item) => `${indent}  ${item},\n`).join("");
  return prefix + (isList ? `[\n${lines}${indent}]` : `{\n${lines}${indent}}`);
}
