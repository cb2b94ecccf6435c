import type { CallExpression, NewExpression, Node, Property } from "../../../ast/index.js";
import type { SourceCode } from "../../../define-rule.js";
import { isGlobalReference } from "../../../helpers/scopes/globals.js";
import { staticPropertyName } from "../../../helpers/syntax/members.js";

/** Where a class of errors takes its options. */
export interface ErrorSignature {
  optionsIndex: number;
  /** Code for the arguments before the options, where they may be left empty. */
  blanks?: string[];
}

/** An expression that makes an error of a known class. */
export interface NewError {
  call: CallExpression | NewExpression;
  signature: ErrorSignature;
  /** The `cause` properties in its options, of which the last one wins. A spread or a variable can hide them. */
  causes: Property[] | "hidden";
}

const MESSAGE_FIRST: ErrorSignature = { optionsIndex: 1, blanks: ['""'] };

/** The constructors for which ECMAScript runs InstallErrorCause. */
const BUILT_IN = new Map<string, ErrorSignature>([
  ...["", "Eval", "Range", "Reference", "Syntax", "Type", "URI"].map(
    (kind) => [`${kind}Error`, MESSAGE_FIRST] as const,
  ),
  ["AggregateError", { optionsIndex: 2, blanks: ["[]", '""'] }],
]);

/** The error that an expression makes, if its class is built in or is among `custom`, by its last name. */
export function newErrorIn(
  sourceCode: SourceCode,
  call: Node,
  custom: ReadonlyMap<string, ErrorSignature>,
): NewError | undefined {
  if (!("callee" in call)) return undefined;
  const { callee } = call;
  const className = callee.type === "MemberExpression" && !callee.computed ? callee.property : callee;
  if (className.type !== "Identifier") return undefined;
  const isBuiltIn = BUILT_IN.has(className.name) && isGlobalReference(sourceCode, callee);
  const signature = (isBuiltIn ? BUILT_IN : custom).get(className.name);
  if (!signature) return undefined;

  const upToOptions = call.arguments.slice(0, signature.optionsIndex + 1);
  const options = upToOptions[signature.optionsIndex];
  const entries = options?.type === "ObjectExpression" ? options.properties : undefined;
  const isHidden = (options && !entries) || [...upToOptions, ...(entries ?? [])].some(isSpread);
  return { call, signature, causes: isHidden ? "hidden" : (entries ?? []).filter(isCause) };
}

function isSpread({ type }: Node): boolean {
  return type === "SpreadElement";
}

function isCause<Entry extends Node>(entry: Entry): entry is Entry & Property {
  return entry.type === "Property" && staticPropertyName(entry) === "cause";
}
