import vm from "node:vm";
import fc from "fast-check";
import { createLinter } from "../../packages/cli/dist/index.js";
import { ruleIndex } from "../../packages/lang-js/src/rules/index.generated.js";
import { project } from "../support/project.js";
import { runnableBodies } from "./runnable-programs.js";
import { runs } from "./texts.js";

/** Calls `main` with several arguments, and tells what it logs, returns and throws. Fixes may change a function's text. */
const observe = vm.runInNewContext(`
  Function.prototype.toString = () => "function";
  const show = (value, depth = 0) =>
    Object(value) !== value ? typeof value + " " + (Object.is(value, -0) ? "-0" : value)
    : typeof value === "function" ? "function"
    : value instanceof Error ? value.name
    : value === globalThis || depth > 2 ? "object"
    : "{" + Object.keys(value).map((key) => key + ": " + show(value[key], depth + 1)) + "}";
  Error.prototype.toString = function () { return this.name; };

  (main) => [[1, 0, "s"], [0, 2, null], [undefined, "", 1]].map((values) => {
    const events = [];
    const pending = [];
    let fuel = 4;
    for (const name of ["i", "p", "q"]) delete globalThis[name];
    Object.assign(globalThis, {
      x: 7,
      y: 0,
      log: (value) => (events.push(show(value)), value),
      tick: () => fuel-- > 0,
      call: (callback) => callback.call({ p: "receiver" }, 5),
      later: (callback) => void pending.push(callback),
    });
    const o = Object.defineProperty({ p: 1, q: 0, inner: { p: 2 } }, "watched", {
      get: () => (events.push("get"), values[0]),
      set: (value) => void events.push("set " + show(value)),
    });
    const attempt = (action) => {
      try { events.push("returns " + show(action())); } catch (error) { events.push("throws " + show(error)); }
    };
    attempt(() => main.call({ p: "this" }, ...values, o));
    pending.slice().forEach(attempt);
    return [...events, show(o)].join("; ");
  }).join("\\n")`);
const compile = observe.constructor;
const behaviorOf = (text) => observe(compile(`${text}\nreturn main;`)());

function isValid(text) {
  try {
    return Boolean(compile(text));
  } catch {
    return false;
  }
}

const programs = runnableBodies.map((body) => `function main(a, b, c, o) {\n${body}\n}\n`).filter(isValid);

/** The layout rules that add, move or remove tokens. */
const PUNCTUATION = ["arrow-parens", "comma-dangle", "no-extra-semi", "quote-props", "quotes", "semi", "wrap-iife"];

const fixable = [];
for (const [name, { subject, load }] of Object.entries(ruleIndex)) {
  const isWanted = subject === "layout" ? PUNCTUATION.includes(name) : !name.startsWith("ts/");
  if (isWanted && (await load()).default.meta.fixable) fixable.push(name);
}

const OPTIONS = {
  "the default options": {},
  "options that remove punctuation": {
    "arrow-parens": ["as-needed"],
    curly: ["multi"],
    "logical-assignment-operators": ["always", { enforceForIfStatements: true }],
    "no-else-return": [{ allowElseIf: false }],
    "no-extra-boolean-cast": [{ enforceForInnerExpressions: true }],
    "no-unneeded-ternary": [{ defaultAssignment: false }],
    "object-shorthand": ["always", { avoidExplicitReturnArrows: true }],
    "one-var": ["never"],
    "quote-props": ["as-needed"],
    quotes: ["backtick"],
    semi: ["never", { beforeStatementContinuationChars: "never" }],
  },
  "options that ask for the long forms": {
    "arrow-body-style": ["always"],
    "comma-dangle": ["always"],
    curly: ["multi-or-nest"],
    "logical-assignment-operators": ["never"],
    "object-shorthand": ["never"],
    "operator-assignment": ["never"],
    semi: ["never"],
    "wrap-iife": ["inside"],
    yoda: ["always"],
  },
};

it.each(Object.keys(OPTIONS))("a program does the same after fixes, with %s", { timeout: 600_000 }, async (title) => {
  const rules = Object.fromEntries(fixable.map((id) => [id, ["error", ...(OPTIONS[title][id] ?? [])]]));
  const notices = [];
  const linter = await createLinter({
    cwd: project({}).root,
    config: { languageOptions: { sourceType: "script" }, rules },
    onNotice: (notice) => notices.push(notice),
  });
  const idle = new Set(fixable);

  const property = fc.asyncProperty(programs, async (text) => {
    const { messages } = await linter.lintText(text, { filePath: "a.js" });
    expect(messages.filter(({ fatal }) => fatal)).toEqual([]);
    const fixes = messages.filter(({ fix }) => fix);
    const expected = behaviorOf(text);
    // One rule's fix can hide the fault of another's, so each is also applied alone.
    for (const { ruleId, fix } of fixes) {
      idle.delete(ruleId);
      const output = text.slice(0, fix.range[0]) + fix.text + text.slice(fix.range[1]);
      expect(isValid(output) && behaviorOf(output), `${ruleId} gives:\n${output}`).toBe(expected);
    }
    const { output = text } = await linter.lintText(text, { filePath: "a.js", fix: true });
    expect(behaviorOf(output), output).toBe(expected);
    expect(notices.splice(0)).toEqual([]);
  });
  await fc.assert(property, runs(40));
  expect(idle.size, `These rules fixed nothing: ${[...idle].join(", ")}`).toBeLessThan(fixable.length / 4);
});
