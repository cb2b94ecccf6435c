import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./consistent-type-assertions.js";

new RuleTester({ language: { ...js, files: ["*.ts"] } }).run("consistent-type-assertions", rule, {
  valid: [
    { code: "sizes = <const>[1, 2];", options: [{ assertionStyle: "never" }] },
    {
      code: "save({ id } as Row); row = { id } as unknown;",
      options: [{ objectLiteralTypeAssertions: "allow-as-parameter", arrayLiteralTypeAssertions: "never" }],
    },
  ],
  invalid: [
    { code: "<Row>{ id };", output: "({ id } as Row);", errors: [{ column: 1 }] },
    { code: "total = -<number>(a + b);", output: "total = -((a + b) as number);", errors: [{ column: 10 }] },
    { code: "row = </* checked */ Row>data;", errors: [{ column: 7 }] },
    { code: "row = data as Row;", options: [{ assertionStyle: "never" }], errors: [{ column: 7 }] },
    {
      code: "let row = { id } as Row;",
      options: [{ objectLiteralTypeAssertions: "allow-as-parameter", arrayLiteralTypeAssertions: "never" }],
      errors: [
        {
          column: 11,
          suggestions: [{ output: "let row: Row = { id };" }, { output: "let row = { id } satisfies Row;" }],
        },
      ],
    },
    {
      code: "save([id] as Ids);",
      options: [{ objectLiteralTypeAssertions: "allow-as-parameter", arrayLiteralTypeAssertions: "never" }],
      errors: [{ column: 6, suggestions: [{ output: "save([id] satisfies Ids);" }] }],
    },
  ],
});
