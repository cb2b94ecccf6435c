import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./consistent-type-definitions.js";

new RuleTester({ language: { ...js, files: ["*.ts"] } }).run("consistent-type-definitions", rule, {
  valid: ["type Rows = { id: Id }[];"],
  invalid: [
    {
      code: "export type Box<T> = ({ item: T });",
      output: "export interface Box<T> { item: T }",
      errors: [{ column: 13 }],
    },
    { code: "type Box = /* open */ { item: T };", errors: [{ column: 6 }] },
    {
      code: "interface Box extends Sized { item: T } run();",
      options: ["type"],
      output: "type Box = { item: T } & Sized; run();",
      errors: [{ column: 11 }],
    },
    {
      code: "export default interface Box { item: T }",
      options: ["type"],
      output: "type Box = { item: T }\nexport default Box",
      errors: [{ column: 26 }],
    },
    { code: "interface Box { clone(): this }", options: ["type"], errors: [{ column: 11 }] },
    { code: "class Box {} interface Box { item: T }", options: ["type"], errors: [{ column: 24 }] },
    { code: 'declare module "boxes" { interface Box { item: T } }', options: ["type"], errors: [{ column: 36 }] },
  ],
});
