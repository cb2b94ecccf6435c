/** How `js/auto` and `ts/auto` differ from the recommended rules. A rule that is not named here stays an error. */
import type { RuleEntry } from "@polyglint/core";

type Rules = Record<string, RuleEntry>;

function all(severity: "off" | "warn", names: string): Rules {
  return Object.fromEntries(
    names
      .trim()
      .split(/\s+/)
      .map((name) => [name, severity]),
  );
}

export const JS_AUTO_RULES: Rules = {
  // Such code is suspect or untidy, but it often does what its author meant.
  ...all(
    "warn",
    `getter-return no-async-promise-executor no-compare-neg-zero no-empty-static-block no-ex-assign
    no-extra-boolean-cast no-fallthrough no-func-assign no-global-assign no-irregular-whitespace no-loss-of-precision
    no-misleading-character-class no-nonoctal-decimal-escape no-octal no-regex-spaces no-setter-return
    no-sparse-arrays no-unassigned-vars no-unreachable no-unsafe-finally no-unused-labels
    no-unused-private-class-members no-useless-catch no-with require-yield`,
  ),
  "no-cond-assign": ["warn", "except-parens", { allowIdioms: true }],
  "no-constant-binary-expression": ["warn", { allowSwitches: true }],
  "no-constant-condition": ["warn", { checkLoops: "none", allowSwitches: true }],
  "no-empty": ["warn", { allowEmptyCatch: true, allowEmptyWhile: true }],
  "no-empty-pattern": ["warn", { allowObjectPatternsAsParameters: true }],
  "no-redeclare": ["warn", { builtinGlobals: false, allowRepeatedVar: true }],
  // `frame.src = frame.src` reloads the frame.
  "no-self-assign": ["warn", { props: false }],
  "no-unused-vars": [
    "warn",
    {
      args: "none",
      caughtErrors: "none",
      varsIgnorePattern: "^_",
      ignoreRestSiblings: true,
      ignoreUsingDeclarations: true,
    },
  ],
  "no-useless-assignment": ["warn", { allowIdioms: true }],
  "no-useless-escape": ["warn", { allowHarmless: true }],
  // Such code is nearly always written on purpose.
  ...all(
    "off",
    `no-case-declarations no-control-regex no-prototype-builtins no-shadow-restricted-names no-unexpected-multiline
    preserve-caught-error`,
  ),
};

/** The TypeScript compiler makes these checks, and knows the types and the declaration files. */
export const LEFT_TO_THE_COMPILER: Rules = all(
  "off",
  `constructor-super getter-return no-class-assign no-const-assign no-dupe-args no-dupe-class-members no-dupe-keys
  no-func-assign no-import-assign no-new-native-nonconstructor no-obj-calls no-redeclare no-setter-return
  no-this-before-super no-undef no-unsafe-negation no-unsafe-optional-chaining no-with`,
);

export const TS_AUTO_RULES: Rules = {
  ...all(
    "warn",
    `ts/no-duplicate-enum-values ts/no-extra-non-null-assertion ts/no-misused-new
    ts/no-non-null-asserted-optional-chain ts/no-unnecessary-type-constraint
    ts/no-wrapper-object-types ts/prefer-as-const ts/prefer-namespace-keyword`,
  ),
  ...all(
    "off",
    `ts/ban-ts-comment ts/no-empty-object-type ts/no-explicit-any ts/no-namespace ts/no-require-imports
    ts/no-this-alias ts/no-unsafe-declaration-merging ts/no-unsafe-function-type ts/triple-slash-reference`,
  ),
};

/** Declaration files, whose names any file may use, and tests of types, in which a declaration is the test. */
export const DECLARATIONS_ONLY = [
  "**/*.{d,test-d,spec-d,tst}.{ts,mts,cts,tsx}",
  "**/{test-d,type-tests,typetests,__typetests__,dtslint}/**/*.{ts,tsx}",
  "**/{test,tests}/{ts,types,typings,typescript}/**/*.{ts,tsx}",
  "**/{types,typings}/test*.{ts,tsx}",
];

/** Input for tests, which is often only a piece of a program. */
export const FIXTURES = [
  "**/{__fixtures__,__testfixtures__}/**/*.{js,mjs,cjs,jsx,ts,mts,cts,tsx}",
  "**/{test,tests,__tests__}/**/fixtures/**/*.{js,mjs,cjs,jsx,ts,mts,cts,tsx}",
];
