import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./ban-tslint-comment.js";

new RuleTester({ language: { ...js, files: ["*.ts"] } }).run("ban-tslint-comment", rule, {
  valid: ["// tslint:disabled for good"],
  invalid: [
    { code: "// tslint:disable:curly\nrun();", output: "run();", errors: [{ line: 1, column: 1 }] },
    { code: "run() // tslint:disable-line\nstop()", output: "run()\nstop()", errors: [{ line: 1, column: 7 }] },
    { code: "typeof/* tslint:enable */total", output: "typeof total", errors: [{ column: 7 }] },
  ],
});
