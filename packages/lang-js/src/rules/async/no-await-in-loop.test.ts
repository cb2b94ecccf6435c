import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./no-await-in-loop.js";

new RuleTester({ language: js }).run("no-await-in-loop", rule, {
  valid: [
    { code: "for (let a = await b; ; ) async () => await c;", languageOptions: { sourceType: "module" } },
    { code: "for await (a of b) await c;", languageOptions: { sourceType: "module" } },
  ],
  invalid: [
    { code: "while (a) for await (b of c);", languageOptions: { sourceType: "module" }, errors: [{ column: 11 }] },
    { code: "for (await using a of b);", languageOptions: { sourceType: "module" }, errors: [{ column: 6 }] },
  ],
});
