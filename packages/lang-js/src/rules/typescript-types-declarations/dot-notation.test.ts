import { typedTester } from "../../types/test-support/typed-tester.js";
import rule from "./dot-notation.js";

typedTester.run("dot-notation", rule, {
  valid: [
    {
      code: 'class Vault { private key = 1 } new Vault()["key"];',
      options: [{ allowPrivateClassPropertyAccess: true }],
    },
  ],
  invalid: [
    { code: 'location?.["href"];', output: "location?.href;", errors: 1 },
    { code: 'location["gone"];', errors: [{ suggestions: [{ messageId: "rewrite", output: "location.gone;" }] }] },
  ],
});
