import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./no-undef.js";

new RuleTester({ language: js }).run("no-undef", rule, {
  valid: [
    { code: "<svg:rect xlink:href='a' />;", filename: "a.tsx" },
    "typeof (missing);",
    { code: "jQuery();", languageOptions: { globals: { jQuery: "readonly" } } },
    { code: "let a: Missing<typeof other.b> = [] as const; class A implements N.I {}", filename: "a.ts" },
  ],
  invalid: [
    { code: "typeof missing.a;", errors: [{ column: 8 }] },
    { code: "<Missing />;", errors: [{ column: 2 }] },
    { code: "class A extends Missing<T> {}", filename: "a.ts", errors: [{ column: 17 }] },
  ],
});
