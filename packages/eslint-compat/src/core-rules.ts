/** The names of ESLint 10's core rules. Which of them we lack is asked of the registry at run time. */
import { listNotice } from "@polyglint/host";

const WITHOUT_REPLACEMENT = `
  accessor-pairs array-callback-return arrow-body-style block-scoped-var camelcase capitalized-comments
  class-methods-use-this complexity consistent-return consistent-this constructor-super curly default-case
  default-case-last default-param-last dot-notation eqeqeq for-direction func-name-matching func-names func-style
  getter-return grouped-accessor-pairs guard-for-in id-denylist id-length id-match init-declarations
  logical-assignment-operators max-classes-per-file max-depth max-lines max-lines-per-function
  max-nested-callbacks max-params max-statements new-cap no-alert no-array-constructor no-async-promise-executor
  no-await-in-loop no-bitwise no-caller no-case-declarations no-class-assign no-compare-neg-zero no-cond-assign
  no-console no-const-assign no-constant-binary-expression no-constant-condition no-constructor-return no-continue
  no-control-regex no-debugger no-delete-var no-div-regex no-dupe-args no-dupe-class-members no-dupe-else-if
  no-dupe-keys no-duplicate-case no-duplicate-imports no-else-return no-empty no-empty-character-class
  no-empty-function no-empty-pattern no-empty-static-block no-eq-null no-eval no-ex-assign no-extend-native
  no-extra-bind no-extra-boolean-cast no-extra-label no-fallthrough no-func-assign no-global-assign
  no-implicit-coercion no-implicit-globals no-implied-eval no-import-assign no-inline-comments
  no-inner-declarations no-invalid-regexp no-invalid-this no-irregular-whitespace no-iterator no-label-var
  no-labels no-lone-blocks no-lonely-if no-loop-func no-loss-of-precision no-magic-numbers
  no-misleading-character-class no-multi-assign no-multi-str no-negated-condition no-nested-ternary no-new
  no-new-func no-new-native-nonconstructor no-new-wrappers no-nonoctal-decimal-escape no-obj-calls
  no-object-constructor no-octal no-octal-escape no-param-reassign no-plusplus no-promise-executor-return no-proto
  no-prototype-builtins no-redeclare no-regex-spaces no-restricted-exports no-restricted-globals
  no-restricted-imports no-restricted-properties no-restricted-syntax no-return-assign no-return-await
  no-script-url no-self-assign no-self-compare no-sequences no-setter-return no-shadow no-shadow-restricted-names
  no-sparse-arrays no-template-curly-in-string no-ternary no-this-before-super no-throw-literal no-unassigned-vars
  no-undef no-undef-init no-undefined no-underscore-dangle no-unexpected-multiline no-unmodified-loop-condition
  no-unneeded-ternary no-unreachable no-unreachable-loop no-unsafe-finally no-unsafe-negation
  no-unsafe-optional-chaining no-unused-expressions no-unused-labels no-unused-private-class-members
  no-unused-vars no-use-before-define no-useless-assignment no-useless-backreference no-useless-call
  no-useless-catch no-useless-computed-key no-useless-concat no-useless-constructor no-useless-escape
  no-useless-rename no-useless-return no-var no-void no-warning-comments no-with object-shorthand one-var
  operator-assignment prefer-arrow-callback prefer-const prefer-destructuring prefer-exponentiation-operator
  prefer-named-capture-group prefer-numeric-literals prefer-object-has-own prefer-object-spread
  prefer-promise-reject-errors prefer-reflect prefer-regex-literals prefer-rest-params prefer-spread
  prefer-template preserve-caught-error radix require-atomic-updates require-await require-unicode-regexp
  require-yield sort-imports sort-keys sort-vars strict symbol-description unicode-bom use-isnan valid-typeof
  vars-on-top yoda
`;

const MOVED_TO_STYLISTIC = `
  array-bracket-newline array-bracket-spacing array-element-newline arrow-parens arrow-spacing block-spacing
  brace-style comma-dangle comma-spacing comma-style computed-property-spacing dot-location eol-last
  function-call-argument-newline function-paren-newline generator-star-spacing implicit-arrow-linebreak indent
  jsx-quotes key-spacing keyword-spacing line-comment-position linebreak-style lines-around-comment
  lines-between-class-members max-len max-statements-per-line multiline-comment-style multiline-ternary new-parens
  newline-per-chained-call no-confusing-arrow no-extra-parens no-extra-semi no-floating-decimal no-mixed-operators
  no-mixed-spaces-and-tabs no-multi-spaces no-multiple-empty-lines no-tabs no-trailing-spaces
  no-whitespace-before-property nonblock-statement-body-position object-curly-newline object-curly-spacing
  object-property-newline one-var-declaration-per-line operator-linebreak padded-blocks
  padding-line-between-statements quote-props quotes rest-spread-spacing semi semi-spacing semi-style
  space-before-blocks space-before-function-paren space-in-parens space-infix-ops space-unary-ops spaced-comment
  switch-colon-spacing template-curly-spacing template-tag-spacing wrap-iife wrap-regex yield-star-spacing
`;

const MOVED_TO_N = `
  callback-return global-require handle-callback-err no-mixed-requires no-new-require no-path-concat
  no-process-env no-process-exit no-sync
`;

const namesIn = (list: string): string[] => list.trim().split(/\s+/);

const REPLACEMENTS = new Map<string, string | undefined>([
  ...namesIn(WITHOUT_REPLACEMENT).map((name) => [name, undefined] as const),
  ...namesIn(MOVED_TO_STYLISTIC).map((name) => [name, `@stylistic/${name}`] as const),
  ...namesIn(MOVED_TO_N).map((name) => [name, `n/${name}`] as const),
  ["func-call-spacing", "@stylistic/function-call-spacing"],
  ["id-blacklist", "id-denylist"],
  ["indent-legacy", "@stylistic/indent"],
  ["lines-around-directive", "@stylistic/padding-line-between-statements"],
  ["newline-after-var", "@stylistic/padding-line-between-statements"],
  ["newline-before-return", "@stylistic/padding-line-between-statements"],
  ["no-buffer-constructor", "n/no-deprecated-api"],
  ["no-catch-shadow", "no-shadow"],
  ["no-native-reassign", "no-global-assign"],
  ["no-negated-in-lhs", "no-unsafe-negation"],
  ["no-new-object", "no-object-constructor"],
  ["no-new-symbol", "no-new-native-nonconstructor"],
  ["no-restricted-modules", "n/no-restricted-require"],
  ["no-spaced-func", "@stylistic/function-call-spacing"],
]);

const REMOVED_IN_NINE = ["require-jsdoc", "valid-jsdoc"];

export function isCoreRule(id: string, major = Infinity): boolean {
  return REPLACEMENTS.has(id) || (major < 9 && REMOVED_IN_NINE.includes(id));
}

export function describeMissingRules(ids: readonly string[]): string {
  const describe = (id: string): string => (REPLACEMENTS.get(id) ? `${id} (use ${REPLACEMENTS.get(id)})` : id);
  return listNotice("These ESLint rules did not run, because Polyglint lacks them", ids.map(describe));
}
