import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./no-global-assign.js";

new RuleTester({ language: js }).run("no-global-assign", rule, {
  valid: ["function f(Map) { Map = 1; }", "unknown = 1;", "Map.size = 1;"],
  invalid: [
    { code: "[Map = 1] = list;", errors: [{ column: 2 }] },
    { code: "Map = Set = 1;", options: [{ exceptions: ["Map"] }], errors: [{ column: 7 }] },
    { code: "(Map as any) = 1;", filename: "a.ts", errors: 1 },
  ],
});
