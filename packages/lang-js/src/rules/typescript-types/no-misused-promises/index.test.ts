import { typedTester } from "../../../types/test-support/typed-tester.js";
import rule from "./index.js";

const tested = (type, flagUnions) => ({
  code: `declare const open: ${type}; if (open) close();`,
  options: [{ checksConditionals: { flagUnions } }],
});

typedTester.run("no-misused-promises", rule, {
  valid: [tested("boolean | Promise<boolean>", "none"), tested("undefined | Promise<boolean>", "strict")],
  invalid: [
    { ...tested("boolean | Promise<boolean>", "strict"), errors: 1 },
    { ...tested("undefined | Promise<boolean>", "all"), errors: 1 },
    {
      code: "let stop: () => void; stop = async () => {}; [1].some(async () => true);",
      errors: [{ messageId: "ignored" }, { messageId: "predicate" }],
    },
  ],
});
