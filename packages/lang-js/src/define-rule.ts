import { ruleFactory } from "@polyglint/core";
import type { DefineRule, RuleContext, SourceCode as AnySourceCode } from "@polyglint/core";
import type { JsSyntax } from "./syntax.js";

export const defineRule: DefineRule<JsSyntax> = ruleFactory<JsSyntax>();

export type Context<Options = readonly unknown[], MessageId extends string = string> = RuleContext<
  JsSyntax,
  Options,
  MessageId
>;

export type SourceCode = AnySourceCode<JsSyntax>;
