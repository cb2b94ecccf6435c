import fc from "fast-check";
import {
  followPath,
  isEndReachable,
  ownersWithDeadCode,
} from "../../packages/lang-js/src/helpers/flow/reachability.js";
import { sourceOf } from "../../packages/lang-js/src/test-support/source-of.js";
import { grammar } from "./programs.js";
import { runs } from "./texts.js";

/** It is parsed as TypeScript, whose parser lets a jump stand anywhere. `isSound` drops those that have no target. */
// prettier-ignore
const { program } = grammar({
  test: ["a", "true", "false", "1", "''", "1n", "/a/", "!0", "`a`", "true as boolean", "a || true", "true || a", "a && false", "(a, true)", "f()"],
  value: ["a", "1", "f()", "a?.b", "§test§ ? a : b", "() => { §list§ }", "class { static { §list§ } a = () => { §list§ } }", "function* () { yield; §list§ }"],
  jump: ["return;", "throw a;", "break;", "continue;", "break l;", "continue l;"],
  list: ["§statement§", "", "§statement§ §statement§"],
  statement: [
    "x = §value§;", "§jump§", "§jump§", "§jump§", ";", "var a;", "{ §list§ }", "if (§test§) §statement§", "if (§test§) §statement§ else §statement§",
    "while (§test§) §statement§", "do §statement§ while (§test§);", "for (;;) §statement§", "for (a; §test§; a++) §statement§", "for (a of b) §statement§",
    "l: §statement§", "l: while (§test§) { §list§ }", "with (a) §statement§", "switch (a) { case 1: §list§ default: §list§ }", "switch (a) { default: §list§ case f(): §list§ }",
    "switch (a) { default: §list§ case 1: }", "switch (a) { case 1: §list§ }", "try { §list§ } catch { §list§ }", "try { §list§ } finally { §list§ }",
    "{ function g() { §list§ } §list§ }",
  ],
  program: [
    "function f() { §statement§ §list§ }", "function f() { l: while (a) { §statement§ §list§ } }", "function f() { l: switch (a) { case 1: §list§ case 2: §list§ } a; }",
    "§statement§ a;", "export namespace A { §statement§ } a;",
  ],
});

const OWNERS = ["Program", "FunctionDeclaration", "FunctionExpression", "ArrowFunctionExpression", "StaticBlock"];
const LOOP = /^(?:For|While|DoWhile)/;

function isSound(jump) {
  for (let node = jump.parent; !OWNERS.includes(node.type); node = node.parent) {
    const isBreak = jump.type === "BreakStatement";
    if (jump.label ? node.type === "LabeledStatement" && (isBreak || LOOP.test(node.body.type)) : LOOP.test(node.type))
      return true;
    if (isBreak && !jump.label && node.type === "SwitchStatement") return true;
  }
  return false;
}

/** Follows every path to its end, with no guess. */
function analyze(sourceCode, owner) {
  const found = { hasDeadCode: false, ends: new Map() };
  followPath(sourceCode, owner, {
    enter: (_node, place) => (found.hasDeadCode ||= place.length === 0),
    exit(node, place) {
      if (node.type === "SwitchCase" || (node === owner && node.params)) found.ends.set(node, place.length > 0);
    },
  });
  return found;
}

it("the guesses about reachability agree with the code paths", { timeout: 600_000 }, () => {
  let withDeadCode = 0;
  const property = fc.property(program, (text) => {
    const { sourceCode } = sourceOf(text, "a.ts", { parser: "oxc" }) ?? {};
    const all = (types) => types.flatMap((type) => sourceCode.getNodesOfType(type));
    if (!sourceCode || !all(["BreakStatement", "ContinueStatement"]).every(isSound)) return;
    for (const owner of all(OWNERS)) {
      const { hasDeadCode, ends } = analyze(sourceCode, owner);
      for (const [node, isReached] of ends) expect(isEndReachable(sourceCode, node)).toBe(isReached);
      if (!hasDeadCode) continue;
      withDeadCode++;
      expect(ownersWithDeadCode(sourceCode).has(owner)).toBe(true);
    }
  });
  fc.assert(property, runs(500));
  expect(withDeadCode).toBeGreaterThan(runs(500).numRuns / 20);
});
