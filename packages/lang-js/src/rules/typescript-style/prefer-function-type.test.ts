import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./prefer-function-type.js";

new RuleTester({ language: { ...js, files: ["*.ts"] } }).run("prefer-function-type", rule, {
  valid: ["interface Run extends Named { (): void }"],
  invalid: [
    { code: "let runs: { new (): Job }[];", output: "let runs: (new () => Job)[];", errors: [{ column: 13 }] },
    {
      code: "type Is = { (): A } extends B ? C : D;",
      output: "type Is = (() => A) extends B ? C : D;",
      errors: [{ column: 13 }],
    },
    {
      code: "export interface Run<T> { /* once */ (job: T): void }",
      output: "/* once */\nexport type Run<T> = (job: T) => void;",
      errors: [{ column: 38 }],
    },
    { code: "interface Run { (): void } interface Run { id: Id }", errors: [{ column: 17 }] },
    { code: "interface Run { (job: Job): this }", errors: [{ column: 29 }] },
  ],
});
