/** A test looks at the value of an expression, or at the result of a callback. */
import type { FunctionNode, Node } from "../../../ast/index.js";
import { isFunction } from "../../../helpers/functions/functions.js";
import { resultValuesOf, valuesOf } from "../expression-values.js";

/** The code that a suggestion can change. */
interface Editables {
  /** It gives the tested value, and can become an explicit test. */
  expression?: Node | undefined;
  /** It gives the tested value, and can get a return type. */
  unannotated?: FunctionNode | undefined;
}

export const SITES = {
  value: { valuesOf, editablesOf: (expression: Node): Editables => ({ expression }) },
  result: { valuesOf: resultValuesOf, editablesOf: editablesOfCallback },
};

/** No edit makes an async function return a boolean. */
function editablesOfCallback(node: Node): Editables {
  if (!isFunction(node) || node.async) return {};
  return {
    expression: node.body.type === "BlockStatement" ? undefined : node.body,
    unannotated: node.returnType ? undefined : node,
  };
}
