import type { OutputUnit } from "@cfworker/json-schema";

/** Keywords whose error says no more than that errors of a subschema follow. */
const RELAYS = new Set([
  ...["$ref", "$recursiveRef", "allOf", "if", "dependentSchemas"],
  ...["properties", "patternProperties", "additionalProperties", "unevaluatedProperties", "propertyNames"],
  ...["items", "prefixItems", "additionalItems", "unevaluatedItems"],
]);

/** The validator lists a tree of errors in pre-order. This keeps those that say what is wrong with a value. */
export function causesOf(errors: OutputUnit[]): OutputUnit[] {
  const located: OutputUnit[] = [];
  for (const error of errors) {
    // A `false` schema's error lacks its place in the schema, which is below the error before it.
    const keywordLocation = `${located.at(-1)?.keywordLocation ?? "#"}/false`;
    located.push(error.keyword === "false" ? { ...error, keywordLocation } : error);
  }
  return select(located);
}

export function matchesSeveral(error: OutputUnit): boolean {
  return error.keyword === "oneOf" && !error.error.includes("(0 matches)");
}

function select(errors: OutputUnit[]): OutputUnit[] {
  const causes: OutputUnit[][] = [];
  for (let index = 0; index < errors.length;) {
    const error = errors[index++]!;
    const first = index;
    const { keyword } = error;
    if (RELAYS.has(keyword) || (keyword === "dependencies" && isBelow(errors[index], error))) continue;
    const isChoice = keyword === "anyOf" || keyword === "oneOf";
    if (isChoice || keyword === "contains") while (isBelow(errors[index], error)) index++;
    const meant = isChoice && !matchesSeveral(error) ? intendedBranch(error, errors.slice(first, index)) : undefined;
    causes.push(meant ?? [error]);
  }
  return causes.flat();
}

function isBelow(error: OutputUnit | undefined, parent: OutputUnit): boolean {
  return error?.keywordLocation.startsWith(`${parent.keywordLocation}/`) ?? false;
}

/** The causes in the one alternative that fits the value's type and, among several, its tag (`"kind": "circle"`). */
function intendedBranch(choice: OutputUnit, errors: OutputUnit[]): OutputUnit[] | undefined {
  const branches = new Map<string, OutputUnit[]>();
  for (const error of errors) {
    const branch = error.keywordLocation.slice(choice.keywordLocation.length + 1).split("/", 1)[0]!;
    if (!branches.has(branch)) branches.set(branch, []);
    branches.get(branch)!.push(error);
  }
  const here = choice.instanceLocation;
  const isWrongType = ({ keyword, instanceLocation }: OutputUnit): boolean =>
    (keyword === "type" || keyword === "false") && instanceLocation === here;
  const isWrongTag = ({ keyword, instanceLocation }: OutputUnit): boolean =>
    (keyword === "const" || keyword === "enum") && instanceLocation.lastIndexOf("/") === here.length;

  let fitting = [...branches.values()].map(select).filter((causes) => !causes.some(isWrongType));
  if (fitting.length > 1) fitting = fitting.filter((causes) => !causes.some(isWrongTag));
  return fitting.length === 1 ? fitting[0] : undefined;
}
