import { spellingHint } from "@polyglint/core/engine";
import { UsageError } from "../usage-error.js";
import type { Formatter } from "./formatter.js";
import { stylish } from "./stylish.js";

const FORMATS = new Map<string, () => Formatter | Promise<Formatter>>([
  ["stylish", () => stylish],
  ["json", () => (results) => JSON.stringify(results)],
]);

export async function loadFormatter(name: string): Promise<Formatter> {
  const load = FORMATS.get(name);
  if (!load) throw new UsageError(`Unknown format "${name}".${spellingHint(name, FORMATS.keys())}`);
  return load();
}
