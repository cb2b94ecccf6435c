/** The places in a function through which a result can leave it. This asks the compiler nothing. */
import type { Range } from "@polyglint/core";
import type { FunctionNode, Node } from "../../ast/index.js";
import type { SourceCode } from "../../define-rule.js";
import { returnsOf } from "../../helpers/flow/returns.js";
import { headOf } from "../../helpers/typescript/heads.js";

export interface Outlet {
  range: Range;
  kind: "async" | "function" | "generator" | "value";
  /** The annotations and expressions that give the result its type. If one of them has no value, nothing leaves. */
  witnesses: Node[];
}

/** The keywords with which a function gives an object, whatever its body does. */
const WRAPPERS = ["generator", "async"] as const;

export function outletsOf(sourceCode: SourceCode, node: FunctionNode): Outlet[] {
  const wrapper = WRAPPERS.find((keyword) => node[keyword]);
  if (wrapper) return [{ range: headOf(sourceCode, node), kind: wrapper, witnesses: [] }];
  const shortBody = node.body.type === "BlockStatement" ? undefined : node.body;
  // One of these speaks for the whole function, so its statements need no search.
  const witnesses = [node.returnType?.typeAnnotation, shortBody].filter((each) => !!each);
  const summary = witnesses.at(-1);
  if (summary) return [{ range: summary.range, kind: shortBody ? "value" : "function", witnesses }];
  return returnsOf(sourceCode, node).flatMap(({ range, argument }) =>
    argument ? { range, kind: "value", witnesses: [argument] } : [],
  );
}
