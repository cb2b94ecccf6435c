import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../../language.js";
import rule from "./index.js";

new RuleTester({ language: { ...js, files: ["*.ts"] } }).run("consistent-indexed-object-style", rule, {
  valid: [
    "type Json = string | { [key: string]: Json };",
    "interface Even { [key: string]: Odd } type Odd = Even | null;",
    "type Getters = { [Key in Name as `get${string}`]: Getter }; type Flags = { [Key in keyof Row]: boolean };",
  ],
  invalid: [
    {
      code: "type Forest = { [name: string]: Forest[] };",
      output: "type Forest = Record<string, Forest[]>;",
      errors: [{ column: 15 }],
    },
    {
      code: "let seen: { readonly [Key in Id]?: true };",
      output: "let seen: Readonly<Partial<Record<Id, true>>>;",
      errors: [{ column: 11 }],
    },
    { code: "interface Env { [name: string]: string } interface Env { HOME: string }", errors: [{ column: 1 }] },
    { code: "class Record {} let ages: { [name: string]: number };", errors: [{ column: 27 }] },
    {
      code: "let ages: { /* years */ [name: string]: number };",
      errors: [{ column: 11, suggestions: [{ output: "let ages: Record<string, number>;" }] }],
    },
    {
      code: "let ages: Record<string, Age>;",
      options: ["index-signature"],
      output: "let ages: { [key: string]: Age };",
      errors: [{ column: 11 }],
    },
    {
      code: "let ages: Record<Name, Age>;",
      options: ["index-signature"],
      errors: [{ column: 11, suggestions: [{ output: "let ages: { [key: Name]: Age };" }] }],
    },
  ],
});
