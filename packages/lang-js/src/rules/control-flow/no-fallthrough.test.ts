import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./no-fallthrough.js";

new RuleTester({ language: js }).run("no-fallthrough", rule, {
  valid: [
    "switch (a) { case 1:  case 2: c(); }",
    "switch (a) { case 1: { b(); /* fall through */ } case 2: c(); }",
    "switch (a) { case 1: if (b) break; else throw b; case 2: c(); }",
    "switch (a) { case 1: switch (b) { case 1: d(); } break; case 2: c(); }",
    { code: "switch (a) { case 1: b(); /* on purpose */ case 2: c(); }", options: [{ commentPattern: "purpose" }] },
    { code: "switch (a) { case 1: \n\n case 2: c(); }", options: [{ allowEmptyCase: true }] },
  ],
  invalid: [
    { code: "switch (a) { case 1: if (b) break; case 2: c(); }", errors: [{ messageId: "fallsThrough" }] },
    { code: "switch (a) { case 1: \n\n case 2: c(); }", errors: [{ messageId: "fallsThrough" }] },
    {
      code: "switch (a) { case 1: b(); /* falls through */ /* later */ case 2: c(); }",
      errors: [{ messageId: "fallsThrough" }],
    },
    {
      code: "switch (a) { case 1: b(); /* falls through */ case 2: c(); }",
      options: [{ commentPattern: "purpose" }],
      errors: [{ messageId: "fallsThrough" }],
    },
    {
      code: "switch (a) { case 1: break; /* falls through */ case 2: c(); }",
      options: [{ reportUnusedFallthroughComment: true }],
      errors: [{ messageId: "unusedComment", column: 29 }],
    },
  ],
});
