import { answersIn } from "../test-support/typed-tester.js";
import { canBeBuiltIn, isBuiltIn } from "./built-ins.js";
import { extendsArray, isArrayLike, iteratedTypesOf } from "./collections.js";
import { canBeThenable, mustBeThenable } from "./promises.js";
import { isSameType } from "./sameness.js";
import { matchesType } from "./specifiers.js";
import { deprecationOf, deprecationOfSignature, resolveAlias } from "./symbols.js";
import { canBeFalsy, canBeNullish, canBeTruthy } from "./values.js";

const PRELUDE = "enum Level { Low, High } class Fault extends TypeError {} interface Row { id: string }";

/** The types, among those that are given, of which the answer is yes. */
function passing(question, texts, setting) {
  const code = `${PRELUDE} function scope<T, E extends Fault>() { ${texts.map((text) => `ask(null! as ${text});`).join("")} }`;
  const answers = answersIn(code, (types, node) => question(types, types.typeOf(node)), setting);
  return texts.filter((_, index) => answers[index]);
}

it.each([
  [
    "can be falsy",
    (_, type) => canBeFalsy(type),
    ["string", "0n", "Level", "Row | null", "void", "string & Row"],
    ["Level.High", "`a${string}`", "Row", "true"],
  ],
  [
    "can be truthy",
    (_, type) => canBeTruthy(type),
    ["boolean", "unknown", "Row"],
    ["Level.Low", '"" | null', "never", "void"],
  ],
  ["can be nullish", (_, type) => canBeNullish(type), ["unknown", "1 | undefined", "void"], ["Row", "never"]],
  [
    "can be thenable",
    canBeThenable,
    ["T | Promise<T>", "PromiseLike<1>", "Row & Promise<1>"],
    ["T", "any", "{ then(): void }"],
  ],
  ["must be thenable", mustBeThenable, ["Promise<1> | PromiseLike<2>"], ["Promise<1> | null"]],
  [
    "is an error",
    (types, type) => isBuiltIn(types, type, "Error"),
    ["E", "Readonly<Fault>", "Fault & Row"],
    ["typeof Fault", "Fault | null", "T"],
  ],
  ["can be a map", (types, type) => canBeBuiltIn(types, type, "Map"), ["T | Map<1, 2>"], ["WeakMap<Row, 2>"]],
  ["extends an array", extendsArray, ["RegExpMatchArray", "readonly [1]", "T[]"], ["NodeList"]],
  ["is like an array", isArrayLike, ["NodeList", "[1]"], ["() => void", "Set<1>"]],
])("tells what %s", (_, question, yes, no) => {
  expect(passing(question, [...yes, ...no])).toEqual(yes);
});

it("tells which types are the same", () => {
  const yes = ["[Row, { id: string }]", "[Row[] | null, null | { id: string }[]]"];
  const no = [
    "[Row, { readonly id: string }]",
    "[Row, { id: any }]",
    "[Row, { id: string; a?: 1 }]",
    "[{}, Record<string, 1>]",
  ];
  const question = (types, pair) => isSameType(types, ...iteratedTypesOf(types, pair));
  expect(passing(question, [...yes, ...no])).toEqual(yes);
});

it("tells what an iterable gives", () => {
  const ask = (types, node) => iteratedTypesOf(types, types.typeOf(node)).map((type) => types.textOf(type));
  expect(answersIn("ask(new Map<1, 2>()); ask(new Date())", ask)).toEqual([["[1, 2]"], []]);
});

it("matches types by where they are declared", () => {
  const files = {
    "own.ts": "export interface Job {}",
    "ambient.d.ts": 'declare module "timers/jobs" { interface Job {} }',
    "node_modules/@types/acme__jobs/index.d.ts": "export interface Job {}",
  };
  const jobs = ["./own", "@acme/jobs", "timers/jobs"].map((source) => `import("${source}").Job`);
  const matching = (specifier) => passing((types, type) => matchesType(types, type, [specifier]), jobs, { files });
  expect(matching("Job")).toEqual(jobs);
  expect(matching({ from: "lib", name: "Job" })).toEqual([]);
  expect(matching({ from: "file", name: ["Job"], path: "own.ts" })).toEqual([jobs[0]]);
  expect(matching({ from: "package", name: "Job", package: "@acme/jobs" })).toEqual([jobs[1]]);
  expect(matching({ from: "package", name: "Job", package: "timers/jobs" })).toEqual([jobs[2]]);
});

it("finds what is deprecated", () => {
  const files = {
    "old.ts":
      "/** @deprecated Use b. */ export const a = 1; export function f(): void;\n/** @deprecated */ export function f(a: 1): void; export function f() {}",
  };
  const ask = (types, node) =>
    node.type === "Identifier"
      ? deprecationOf(types, resolveAlias(types, types.symbolOf(node)))
      : deprecationOfSignature(types.signatureOf(node));
  const answers = answersIn('import { a, f } from "./old"; ask(a); ask(f()); ask(f(1))', ask, { files });
  expect(answers).toEqual(["Use b.", undefined, ""]);
});
