import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./class-methods-use-this.js";

new RuleTester({ language: { ...js, files: ["*.ts"] } }).run("class-methods-use-this", rule, {
  valid: [
    {
      code: "class Job implements Task { run() {} private stop() {} }",
      options: [{ ignoreClassesThatImplementAnInterface: true }],
    },
  ],
  invalid: [
    { code: "class Job implements Task { run() {} }", errors: [{ column: 29 }] },
    {
      code: "class Job implements Task { run() {} private stop() {} }",
      options: [{ ignoreClassesThatImplementAnInterface: "public-fields" }],
      errors: [{ column: 38 }],
    },
  ],
});
