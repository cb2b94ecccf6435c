/** The presets beyond `ts/recommended`. Each has the rules and options of a preset of typescript-eslint. */
import type { ConfigBlock, RuleEntry } from "@polyglint/core";
import { TS_FILES } from "./options.js";

/** Its `recommendedTypeCheckedOnly`. */
const TYPED = `await-thenable no-array-delete no-base-to-string no-duplicate-type-constituents no-floating-promises
  no-for-in-array no-implied-eval no-misused-promises no-redundant-type-constituents no-unnecessary-type-assertion
  no-unsafe-argument no-unsafe-assignment no-unsafe-call no-unsafe-enum-comparison no-unsafe-member-access
  no-unsafe-return no-unsafe-unary-minus only-throw-error prefer-promise-reject-errors require-await
  restrict-plus-operands restrict-template-expressions unbound-method`;

/** What its `strictTypeChecked` has besides `ts/recommended` and `ts/typed`. */
const STRICT = `no-array-constructor no-confusing-void-expression no-deprecated no-dynamic-delete no-extraneous-class
  no-generated-empty-object-type no-invalid-void-type no-meaningless-void-operator no-misused-spread no-mixed-enums
  no-non-null-asserted-nullish-coalescing no-non-null-assertion no-unnecessary-boolean-literal-compare
  no-unnecessary-condition no-unnecessary-template-expression no-unnecessary-type-arguments
  no-unnecessary-type-conversion no-unnecessary-type-parameters no-unsafe-class-instance-assignment
  no-unsafe-enum-assignment no-unused-expressions no-unused-vars no-useless-constructor no-useless-default-assignment
  prefer-literal-enum-member prefer-reduce-type-parameter prefer-return-this-type related-getter-setter-pairs
  unified-signatures use-unknown-in-catch-callback-variable`;

const ONLY_TEXT = { allowAny: false, allowBoolean: false, allowNullish: false, allowRegExp: false };

const STRICT_OPTIONS: Record<string, RuleEntry> = {
  "ts/ban-ts-comment": ["error", { minimumDescriptionLength: 10 }],
  "ts/restrict-plus-operands": ["error", { ...ONLY_TEXT, allowNumberAndString: false }],
  "ts/restrict-template-expressions": ["error", { ...ONLY_TEXT, allowNever: false, allowNumber: false }],
  "ts/return-await": ["error", "error-handling-correctness-only"],
};

/** Its `stylisticTypeChecked`. */
const STYLISTIC = `adjacent-overload-signatures array-type ban-tslint-comment class-literal-property-style
  consistent-generic-constructors consistent-indexed-object-style consistent-type-assertions
  consistent-type-definitions dot-notation no-confusing-non-null-assertion no-empty-function no-inferrable-types
  non-nullable-type-assertion-style prefer-find prefer-for-of prefer-function-type prefer-includes
  prefer-nullish-coalescing prefer-optional-chain prefer-regexp-exec prefer-string-starts-ends-with`;

/** `replaced` are the core rules that would report the same problems again. */
function preset(name: string, rules: string, replaced: string, options: Record<string, RuleEntry> = {}): ConfigBlock {
  const off = replaced.split(/\s+/).map((id): [string, RuleEntry] => [id, "off"]);
  const on = rules.split(/\s+/).map((id): [string, RuleEntry] => [`ts/${id}`, "error"]);
  return { name: `ts/${name}`, files: [TS_FILES], rules: { ...Object.fromEntries([...off, ...on]), ...options } };
}

export const typed = preset(
  "typed",
  TYPED,
  "no-implied-eval no-throw-literal prefer-promise-reject-errors require-await",
);

export const strict: ConfigBlock = {
  extends: ["ts/recommended", "ts/typed"],
  ...preset(
    "strict",
    STRICT,
    "no-array-constructor no-unused-expressions no-unused-vars no-useless-constructor",
    STRICT_OPTIONS,
  ),
};

export const stylistic = preset("stylistic", STYLISTIC, "dot-notation no-empty-function");
