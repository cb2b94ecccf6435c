import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../../language.js";
import rule from "./index.js";

new RuleTester({ language: { ...js, files: ["*.ts"] } }).run("no-unused-private-class-members", rule, {
  valid: [
    "class Job { private id; private static all; equals(other?: Job | null) { return other?.id in Job.all; } }",
    "class Job { private id; private at; run() { const self = this, { at } = this; later(function () { self.id; }); } }",
    "class Job { private set id(to) {} reset() { this.id = 0; } }",
  ],
  invalid: [
    { code: "class Job { private id; constructor(options) { this.id = options.id; } }", errors: [{ column: 21 }] },
    {
      code: "class Job { private static id; #at; run() { return this.id; } }",
      errors: [{ column: 28 }, { column: 32 }],
    },
    { code: "class Job { constructor(private id = 0) { log(id); } }", errors: [{ column: 33 }] },
  ],
});
