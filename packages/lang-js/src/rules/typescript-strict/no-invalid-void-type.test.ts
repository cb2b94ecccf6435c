import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./no-invalid-void-type.js";

new RuleTester({ language: { ...js, files: ["*.ts"] } }).run("no-invalid-void-type", rule, {
  valid: ["type Hook<T = void> = () => void | Task<void>; new Task<void>();"],
  invalid: [
    {
      code: "function at(): void; function at(i: N): A; function at(i?: N): A | void { let last: A | void; }",
      errors: [{ column: 89 }],
    },
    { code: "start<void>(); function run(this: void) {}", errors: [{ column: 7 }, { column: 35 }] },
    {
      code: "function run(this: void): jobs . Task<void> { return new jobs.Task<void>(new Set<void>()); }",
      options: [{ allowInGenericTypeArguments: ["jobs.Task"], allowAsThisParameter: true }],
      errors: [{ column: 82 }],
    },
    {
      code: "type Hook<T = void> = Task<void>;",
      options: [{ allowInGenericTypeArguments: false }],
      errors: [{ column: 15 }, { column: 28 }],
    },
  ],
});
