import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../../language.js";
import rule from "./index.js";

new RuleTester({ language: js }).run("preserve-caught-error", rule, {
  valid: ['try {} catch (e) { throw new Error("m", options); }', "try {} catch (e) { () => { throw new Error(); }; }"],
  invalid: [
    {
      code: "try {} catch (e) { throw new AggregateError; }",
      errors: [
        {
          column: 20,
          suggestions: [{ output: 'try {} catch (e) { throw new AggregateError([], "", { cause: e }); }' }],
        },
      ],
    },
    {
      code: 'try {} catch (e) { throw Error("m", { cause }); }',
      errors: [{ column: 39, suggestions: [{ output: 'try {} catch (e) { throw Error("m", { cause: e }); }' }] }],
    },
    { code: "try {} catch ({ m }) { throw Error(m); }", errors: [{ column: 8, suggestions: 0 }] },
    {
      code: 'try {} catch (e) { { let e; throw Error("m", { cause: e }); } }',
      errors: [{ column: 29, suggestions: 0 }],
    },
    {
      code: "try {} catch (e) { throw new lib.Fault(); }",
      options: [{ errorClassNames: [{ name: "Fault", argumentPosition: 1 }] }],
      errors: [{ column: 20, suggestions: [{ output: "try {} catch (e) { throw new lib.Fault({ cause: e }); }" }] }],
    },
    {
      code: "try {} catch (e) { throw new Fault(); }",
      options: [{ errorClassNames: ["Fault"] }],
      errors: [{ column: 20, suggestions: 0 }],
    },
  ],
});
