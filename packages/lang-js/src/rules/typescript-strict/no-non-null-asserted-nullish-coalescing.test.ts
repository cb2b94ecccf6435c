import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./no-non-null-asserted-nullish-coalescing.js";

new RuleTester({ language: { ...js, files: ["*.ts"] } }).run("no-non-null-asserted-nullish-coalescing", rule, {
  valid: ["let title: string; run(() => {}); title! ?? none; title = next;"],
  invalid: [
    {
      code: "function show(title) { title! ?? none; }",
      errors: [{ column: 24, suggestions: [{ output: "function show(title) { title ?? none; }" }] }],
    },
  ],
});
