import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./no-useless-empty-export.js";

new RuleTester({ language: { ...js, files: ["*.ts"] } }).run("no-useless-empty-export", rule, {
  valid: [
    'export const port = 80; export {} from "setup";',
    "import Row = db.Row; export {};",
    { code: "export const port: number; export {};", filename: "port.d.ts" },
  ],
  invalid: [
    { code: 'import "setup"; export {};', output: 'import "setup"; ', errors: [{ column: 17 }] },
    { code: "export const run = start\nexport {};\n[a, b] = pair", errors: [{ line: 2, column: 1 }] },
  ],
});
