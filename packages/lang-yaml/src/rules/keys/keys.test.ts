import { RuleTester } from "@polyglint/core/testing";
import { yaml } from "../../language.js";
import noDuplicateKeys from "./no-duplicate-keys.js";
import noInvalidMerges from "./no-invalid-merges.js";

const tester = new RuleTester({ language: yaml });

tester.run("no-duplicate-keys", noDuplicateKeys, {
  valid: [
    "a: 1\n---\na: 2",
    "1: a\n'1': b",
    "<<: {a: 1}\n<<: {b: 2}",
    "!Ref a: 1\n!Sub a: 2",
    "${{ else }}: 1\n${{ else }}: 2",
    "900719925474099301: a\n900719925474099302: b",
    "__proto__: 1\nconstructor: 2",
  ],
  invalid: [
    { code: 'a: 1\nb: 2\n"\\x61": 3', errors: [{ message: "The key `a` is already set on line 1.", line: 3 }] },
    { code: "{ 16: a, 0x10: b, ~: c, null: d }", errors: [{ column: 10 }, { column: 25 }] },
    { code: "&k a: 1\n*k : 2", errors: [{ line: 2 }] },
    { code: "'<<': 1\n'<<': 2", errors: [{ line: 2 }] },
  ],
});

tester.run("no-invalid-merges", noInvalidMerges, {
  valid: ["<<: !include base.yaml", "<<: *unknown", "'<<': 1", "a: &a [{ b: 1 }]\n<<: *a"],
  invalid: [
    { code: "<<:", errors: [{ data: { found: "a single value" }, messageId: "unmergeable" }] },
    {
      code: "<<: [{ a: 1 }, [b]]",
      errors: [{ data: { found: "a sequence with other items" }, messageId: "unmergeable" }],
    },
  ],
});
