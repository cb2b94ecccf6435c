import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./no-non-null-assertion.js";

new RuleTester({ language: { ...js, files: ["*.ts"] } }).run("no-non-null-assertion", rule, {
  valid: ["!ready;"],
  invalid: [
    { code: "(user!).name;", errors: [{ column: 2, suggestions: [{ output: "(user)?.name;" }] }] },
    { code: "done!<Job>();", errors: [{ column: 1, suggestions: [{ output: "done?.<Job>();" }] }] },
    { code: "user!.address.city = city;", errors: [{ column: 1 }] },
    { code: "new (api!.Job)();", errors: [{ column: 6 }] },
  ],
});
