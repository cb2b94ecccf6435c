import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./no-restricted-types.js";

new RuleTester({ language: { ...js, files: ["*.ts"] } }).run("no-restricted-types", rule, {
  valid: [
    "let start: Moment;",
    {
      code: "let start: time.Moment, now: typeof Moment, ids: Set<Id>;",
      options: [
        {
          types: {
            Moment: { fixWith: "Instant" },
            "Set< any >": "Name the type.",
            "[]": { suggest: ["never[]"] },
            any: true,
          },
        },
      ],
    },
  ],
  invalid: [
    {
      code: "class Day implements Moment<Utc> {}",
      options: [
        {
          types: {
            Moment: { fixWith: "Instant" },
            "Set< any >": "Name the type.",
            "[]": { suggest: ["never[]"] },
            any: true,
          },
        },
      ],
      output: "class Day implements Instant<Utc> {}",
      errors: [{ column: 22 }],
    },
    {
      code: "let ids: Set<any>;",
      options: [
        {
          types: {
            Moment: { fixWith: "Instant" },
            "Set< any >": "Name the type.",
            "[]": { suggest: ["never[]"] },
            any: true,
          },
        },
      ],
      errors: [{ column: 10 }, { column: 14 }],
    },
    {
      code: "let none: [ ];",
      options: [
        {
          types: {
            Moment: { fixWith: "Instant" },
            "Set< any >": "Name the type.",
            "[]": { suggest: ["never[]"] },
            any: true,
          },
        },
      ],
      errors: [{ column: 11, suggestions: [{ output: "let none: never[];" }] }],
    },
  ],
});
