import type { Definition } from "../../scope/types.js";
import { isFunction } from "../functions/functions.js";

/** Whether a name is that of a function without a body, such as an overload or a function type, or of its parameter. */
export function isInSignature({ type, node }: Definition): boolean {
  return (type === "Parameter" || type === "FunctionName") && !isFunction(node);
}

/** Whether only TypeScript has such a declaration: a type, an enum, a namespace, `import a = b` or a signature. */
export function isTypeScriptOnly(definition: Definition): boolean {
  return definition.node.type.startsWith("TS");
}
