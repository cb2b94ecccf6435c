import type { Node } from "../../ast/index.js";
import { isFunction } from "../functions/functions.js";
import { isStaticTemplate } from "../syntax/literals.js";
import { unwrap } from "../syntax/wrappers.js";

/** Whether evaluating an expression runs none of the program's code, such as a getter, an iterator or a `toString`. */
export function isFreeOfEffects(expression: Node): boolean {
  const node = unwrap(expression);
  switch (node.type) {
    case "ArrayExpression":
      return node.elements.every((element) => !element || isFreeOfEffects(element));
    case "ObjectExpression":
      return node.properties.every((item) => item.type === "Property" && !item.computed && isFreeOfEffects(item.value));
    case "UnaryExpression":
      return ["!", "typeof", "void"].includes(node.operator) && isFreeOfEffects(node.argument);
    case "Identifier":
    case "Literal":
    case "MetaProperty":
    case "ThisExpression":
      return true;
    default:
      return isFunction(node) || isStaticTemplate(node);
  }
}
