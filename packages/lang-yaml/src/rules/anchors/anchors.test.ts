import { RuleTester } from "@polyglint/core/testing";
import { yaml } from "../../language.js";
import noUnknownAnchors from "./no-unknown-anchors.js";
import noUnusedAnchors from "./no-unused-anchors.js";

const tester = new RuleTester({ language: yaml });
const suggests = (code, messageId, ...outputs) => ({
  code,
  errors: [{ messageId, suggestions: outputs.map((output) => ({ output })) }],
});

tester.run("no-unknown-anchors", noUnknownAnchors, {
  valid: ["&loop [*loop]", "a: b *c"],
  invalid: [
    suggests("[&retry 1, *retyr]", "unknown", "[&retry 1, *retry]"),
    suggests("&a 1\n--- *a", "unknown", '&a 1\n--- "*a"'),
    suggests("[*a, &a 1]", "later"),
  ],
});

tester.run("no-unused-anchors", noUnusedAnchors, {
  valid: ["[&a 1, *a, &a 2, *a]", "[*a, &a 1]"],
  invalid: [
    suggests("a: &x\n  b: 1", "unused", "a:\n  b: 1"),
    suggests("- &x a: 1\n  b: 2", "unused", "- a: 1\n  b: 2"),
    suggests("a: !t &x # note\n  b: 1", "unused", "a: !t # note\n  b: 1"),
    suggests("[&a 1, &a 2, *a]", "replaced", "[1, &a 2, *a]"),
    suggests("&a 1\n--- *a", "unused", "1\n--- *a"),
    suggests("[&a ]", "unused"),
  ],
});
