import type { Expression } from "./expressions.js";
import type { BaseNode } from "./node.js";
import type { TSTemplateLiteralType } from "./ts-types.js";

export type Literal = StringLiteral | NumberLiteral | BooleanLiteral | NullLiteral | RegExpLiteral | BigIntLiteral;

interface BaseLiteral extends BaseNode {
  type: "Literal";
  raw: string;
}

/** The absent keys are declared, so that `if (node.regex)` narrows a `Literal`. */
interface PlainLiteral<Value> extends BaseLiteral {
  value: Value;
  regex?: undefined;
  bigint?: undefined;
}

export type StringLiteral = PlainLiteral<string>;
export type NumberLiteral = PlainLiteral<number>;
export type BooleanLiteral = PlainLiteral<boolean>;
export type NullLiteral = PlainLiteral<null>;

export interface RegExpLiteral extends BaseLiteral {
  /** Null where the running Node.js cannot compile the pattern. */
  value: RegExp | null;
  regex: { pattern: string; flags: string };
  bigint?: undefined;
}

export interface BigIntLiteral extends BaseLiteral {
  value: bigint;
  regex?: undefined;
  bigint: string;
}

export interface TemplateLiteral extends BaseNode {
  type: "TemplateLiteral";
  quasis: TemplateElement[];
  expressions: Expression[];
}

export interface TemplateElement extends BaseNode {
  type: "TemplateElement";
  parent: TemplateLiteral | TSTemplateLiteralType;
  tail: boolean;
  value: { raw: string; cooked: string | null };
}
