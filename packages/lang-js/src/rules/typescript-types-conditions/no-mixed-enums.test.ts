import { typedTester } from "../../types/test-support/typed-tester.js";
import rule from "./no-mixed-enums.js";

typedTester.run("no-mixed-enums", rule, {
  valid: ["enum Bit { None, Read = 1 << 0, Size = 'abc'.length }", "enum Key { Up = 'up', Down = `down` }"],
  invalid: [
    { code: "enum Key { Up = 'up', Code = 1 << 2, Other = 9 }", errors: [{ column: 30 }] },
    {
      code: "export {};\ndeclare module './keys' { enum Key { Last = 9 } }\nimport './keys';",
      files: { "keys.ts": "export enum Key { Up = 'up' }" },
      errors: 1,
    },
  ],
});
