/** What a condition tests, and the explicit tests that can take its place. */
import { type Alternative, isAbsent, isOpen } from "../../../types/questions/alternatives.js";

type Family = "boolean" | "string" | "number" | "enum" | "object";

export type Subject = Family | `nullable ${Family}` | "any" | "absent" | "mixed";

function familyOf({ sort, enumMember }: Alternative): Family {
  if (enumMember) return "enum";
  if (sort === "bigint") return "number";
  return sort === "boolean" || sort === "string" || sort === "number" ? sort : "object";
}

/** `never` counts as a boolean. `"a" | null` counts as a string, because it has only one way to be falsy. */
export function subjectOf(values: readonly Alternative[]): Subject {
  if (values.some(isOpen)) return "any";
  const present = values.filter((each) => !isAbsent(each));
  const [family, ...others] = new Set(present.map(familyOf));
  if (!family) return values.length > 0 ? "absent" : "boolean";
  if (others.length > 0) return "mixed";
  const isUnambiguous = family !== "enum" && family !== "object" && !present.some(({ canBeFalsy }) => canBeFalsy);
  return present.length === values.length || isUnambiguous ? family : `nullable ${family}`;
}

/** Code with `$` for the value, and the code for `!$` where there is a better one than a `!` before the first. */
export type Remedy = readonly [test: string, negated?: string];

const CONVERT: Remedy = ["Boolean($)", "!Boolean($)"];
const IS_PRESENT: Remedy = ["$ != null", "$ == null"];

export const LENGTH_REMEDIES: readonly Remedy[] = [["$ > 0", "$ === 0"]];

export const BIGINT_REMEDIES: Partial<Record<Subject, readonly Remedy[]>> = {
  number: [["$ !== 0n", "$ === 0n"], CONVERT],
  "nullable number": [IS_PRESENT, ["$ ?? 0n"], CONVERT],
};

export const REMEDIES: Partial<Record<Subject, readonly Remedy[]>> = {
  any: [["Boolean($)"]],
  string: [["$.length > 0", "$.length === 0"], ['$ !== ""', '$ === ""'], CONVERT],
  number: [["$ !== 0", "$ === 0"], ["!Number.isNaN($)", "Number.isNaN($)"], CONVERT],
  "nullable boolean": [["$ ?? false"], ["$ === true", "$ === false"]],
  "nullable string": [IS_PRESENT, ['$ ?? ""'], CONVERT],
  "nullable number": [IS_PRESENT, ["$ ?? 0"], CONVERT],
  "nullable enum": [IS_PRESENT],
  "nullable object": [IS_PRESENT],
};
