import { contextOf } from "../parse/parse-unit.js";
import type { Unit } from "../parse/unit.js";

/** Generators put their mark at the top. */
const HEAD_LENGTH = 1000;

/** Whether nobody here wrote a file by hand. Its language must be loaded. */
export function isGenerated(unit: Unit): boolean {
  if (/@generated\b/.test(unit.text.slice(0, HEAD_LENGTH))) return true;
  return unit.language.language.isGenerated?.(unit.text, contextOf(unit)) ?? false;
}
