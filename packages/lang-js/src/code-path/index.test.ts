import type { CodePath, CodePathSegment } from "@polyglint/core";
import { Linter } from "eslint";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import type { Node } from "../ast/index.js";
import { createCodePathAnalyzer } from "./index.js";

type Entry = [name: string, ...args: unknown[]];

const EVENTS = [
  "onCodePathStart",
  "onCodePathEnd",
  "onCodePathSegmentStart",
  "onCodePathSegmentEnd",
  "onUnreachableCodePathSegmentStart",
  "onUnreachableCodePathSegmentEnd",
  "onCodePathSegmentLoop",
];
const linter = new Linter();

function recordEslint(code: string): Entry[] {
  const log: Entry[] = [];
  const names = [...EVENTS, "*", "*:exit"];
  const listeners = Object.fromEntries(names.map((name) => [name, (...args: unknown[]) => log.push([name, ...args])]));
  const messages = linter.verify(code, {
    languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } },
    plugins: { test: { rules: { record: { create: () => listeners } } } },
    rules: { "test/record": "error" },
  });
  expect(messages, code).toEqual([]);
  return log;
}

/** Takes our analyzer along the walk that ESLint made. */
function recordOurs(walk: Entry[]): Entry[] {
  const log: Entry[] = [];
  const emit = (...entry: Entry) => void log.push(entry);
  const analyzer = createCodePathAnalyzer();
  for (const [name, node] of walk as [string, Node][]) {
    if (name === "*") {
      analyzer.enterNode(node, emit);
      emit(name, node);
    } else if (name === "*:exit") {
      analyzer.leaveNode(node, emit);
      emit(name, node);
      analyzer.afterNode!(node, emit);
    }
  }
  return log;
}

/** All that a rule can observe, with ids replaced by the order of appearance. */
function print(log: Entry[]): string[] {
  const numbers = new Map<string, number>();
  const name = ({ id, reachable }: { id: string; reachable?: boolean }) => {
    if (!numbers.has(id)) numbers.set(id, numbers.size);
    return `${reachable === false ? "u" : ""}${numbers.get(id)}`;
  };
  const label = (value: unknown) => {
    const node = value as Node;
    return node.type ? `${node.type}@${node.range[0]}` : name(value as CodePath);
  };
  const events = log.map(([event, ...args]) => `${event} ${args.map(label).join(" ")}`);
  const list = (segments: CodePathSegment[]) => segments.map(name).join();
  // For a `yield` in a `try`, ESLint can list a segment that is not in its graph. We list the one before.
  const ends = (segments: CodePathSegment[]) => {
    const isAttached = (end: CodePathSegment) => end.allPrevSegments.every((s) => s.allNextSegments.includes(end));
    return list([...new Set(segments.flatMap((end) => (isAttached(end) ? end : end.allPrevSegments)))]);
  };
  const traverse = (path: CodePath, options: object, action?: "skip" | "break") => {
    const seen: CodePathSegment[] = [];
    path.traverseSegments(options, (segment, controller) => {
      if (seen.push(segment) === 3 && action) controller[action]();
    });
    return seen;
  };
  const graphs = log.flatMap(([event, subject]) => {
    if (event.endsWith("SegmentStart")) {
      const segment = subject as CodePathSegment;
      const keys = ["prevSegments", "allPrevSegments", "nextSegments", "allNextSegments"] as const;
      return keys.map((key) => `${name(segment)} ${key} ${list(segment[key])}`);
    }
    if (event !== "onCodePathEnd") return [];
    const path = subject as CodePath;
    const all = traverse(path, {});
    return [
      `${path.origin} in ${path.upper && name(path.upper)} has ${path.childCodePaths.map(name).join()}`,
      `from ${name(path.initialSegment)} to ${ends(path.finalSegments)}`,
      `returned ${ends(path.returnedSegments)} thrown ${ends(path.thrownSegments)}`,
      `traversal ${list(all)}`,
      `with skip ${list(traverse(path, {}, "skip"))}`,
      `with break ${list(traverse(path, {}, "break"))}`,
      `with bounds ${list(traverse(path, { first: all[1], last: all.at(-2) }))}`,
    ];
  });
  return [...events, ...graphs];
}

/** ESLint gives a `case` without statements one more segment in dead code than in live code. We do not. */
function hasDeadEmptyCase(log: Entry[]): boolean {
  const starts = log.filter(([event]) => event === "onUnreachableCodePathSegmentStart") as [string, unknown, Node][];
  return starts.some(([, , node]) => node.type === "SwitchCase" && node.consequent.length === 0);
}

/**
 * Two shapes where ESLint's graph is wrong and ours is not. It leads from the end of a `try` block straight to a
 * `while` or a `case` in the `catch` block, and it drops a `continue` in a `finally` that a return or throw entered.
 */
function hasEslintFault(log: Entry[]): boolean {
  const isIn = (node: Node, part: "handler" | "finalizer"): boolean =>
    !!node.parent && ((node.parent.type === "TryStatement" && node.parent[part] === node) || isIn(node.parent, part));
  return (log as [string, Node][]).some(([, node]) =>
    node.type === "ContinueStatement"
      ? isIn(node, "finalizer")
      : (node.type === "WhileStatement" || node.type === "SwitchStatement") && isIn(node, "handler"),
  );
}

function printReachable(log: Entry[]): string[] {
  const lines = print(log.filter(([event]) => !event.startsWith("onUnreachable")));
  return lines.filter((line) => !/ all(Prev|Next)Segments/.test(line));
}

function expectSameAsEslint(code: string) {
  const theirs = recordEslint(code);
  const view = hasDeadEmptyCase(theirs) ? printReachable : print;
  expect(view(recordOurs(theirs)), code).toEqual(view(theirs));
}

/** `E` and `S` stand for any expression and statement, `B` for a loop's body and `C` for a statement in a switch. */
const EXPRESSIONS = [
  ...["a", "1", "true", "f(E)", "new F(E)", "(E).p", "(E && E)", "(E || E)", "(E ?? E)", "(E ? E : E)", "!(E)"],
  ...["(a &&= E)", "(a ||= E)", "(a ??= E)", "(a = E)", "(a?.b)", "(a?.[E].c?.(E, E))", "(a?.().b)", "(a?.b?.())"],
  ...["([a = E] = E)", "(yield E)", "(() => a || b)", "({ k: E, a })", "import(E)"],
];
const STATEMENTS = [
  ...["E;", "{ S S }", "{}", "return;", "return E;", "throw E;", "if (E) S", "if (E) S else S", "var { a = E } = E;"],
  ...["while (E) B", "do B while (E);", "for (E; E; E) B", "for (;;) B", "for (; E; ) B", "for (;; E) B"],
  ...["for (a of E) B", "for (var [a = E] in E) B", "L: { S if (E) break L; S }", "L: while (E) { B continue L; }"],
  ...["L: for (a of E) { while (E) { S break L; } }", "switch (E) {}", "switch (E) { case E: C case 1: case E: C }"],
  ...[
    "switch (E) { case E: C default: C }",
    "switch (E) { default: C case E: C }",
    "switch (E) { case E: C default: }",
  ],
  ...["switch (E) { case 1: default: case E: C case 1: }", "switch (E) { case E: C default: case 1: }"],
  ...["try { S } catch (e) { S }", "try { S } finally { S }", "try { S S } catch { S } finally { S }"],
];

function generate(choices: number[]): string {
  let next = 0;
  let labels = 0;
  const expand = (template: string, jumps: string[], depth: number): string =>
    template.replaceAll("L", `l${labels++}`).replace(/\b[ESBC]\b/g, (hole) => {
      const choice = choices[next++];
      if (choice === undefined || depth > 3) return hole === "E" ? "a" : "b;";
      if (hole === "E")
        return expand(choice % 2 ? "a" : EXPRESSIONS[(choice >> 1) % EXPRESSIONS.length]!, [], depth + 1);
      const inner = hole === "B" ? ["break;", "continue;"] : hole === "C" ? ["break;", ...jumps] : jumps;
      const options = choice % 4 === 0 && inner.length > 0 ? inner : STATEMENTS;
      return expand(options[(choice >> 2) % options.length]!, inner, depth + 1);
    });
  return expand("function* g() { S S }", [], 0);
}

describe("the ESTree analyzer gives ESLint's events and graphs", () => {
  it.each([...EXPRESSIONS.flatMap((e) => [`${e};`, `if (${e}) b;`, `try { ${e}; } catch {}`]), ...STATEMENTS])(
    "%s",
    (template) => {
      const code = template.replace(/\bE\b/g, "1").replace(/\b[SBC]\b/g, "b;");
      expectSameAsEslint(`function* g() { ${code} c; }`);
    },
  );

  it.each([
    "class A extends (a || B) { x = b || c; [d ?? e] = () => f; y; static { if (g) throw h; } m(p = 1) {} }",
    "import a, { b } from 'm'; export default a ? b : c; function f() { throw a; } throw b; c;",
    "do a; while (0); while (0) b; for (; ''; ) c; while ('x') d; e;",
    ...[
      "var a",
      "var { a } = 1",
      "var { a: b } = 1",
      "var { [a]: b } = 1",
      "var [a] = 1",
      "var [...a] = 1",
      "var [a = 1] = 1",
      "function a() {}",
      "(function a() {})",
      "class A { b() {} c = 1; }",
      "class A extends B {}",
      "(class { [a]() {} })",
      "a: 1",
      "this.a",
      "this.#p",
      "<A b={1} />",
      "1`a`",
      "new.target",
      "await 1",
      "try {} catch (e) {}",
    ].map((code) => `class K { #p; async m() { try { ${code}; 1; } catch {} } }`),
  ])("%s", expectSameAsEslint);

  it("in generated programs", () => {
    const programs = fc.array(fc.noBias(fc.nat(1e6)), { maxLength: 40, size: "max" }).map(generate);
    const comparable = programs.filter((code) => !hasEslintFault(recordEslint(code)));
    fc.assert(fc.property(comparable, expectSameAsEslint), { seed: 1, numRuns: 400 });
  });
});

it("follows a `continue` to a loop that has several labels, which ESLint loses", () => {
  const log = recordOurs(recordEslint("a: b: while (c) continue a;"));
  expect(log.filter(([event]) => event === "onCodePathSegmentLoop")).toHaveLength(1);
});
