/** Which promises are lost when the value of an expression is not used. */
import type { Node } from "../../../ast/index.js";
import type { SourceCode } from "../../../define-rule.js";
import { builtInNamesOf } from "../../../types/questions/built-ins.js";
import { elementTypesOf } from "../../../types/questions/collections.js";
import { methodCallOf, rejectionHandlerOf } from "../../../types/questions/method-calls.js";
import { constrainedMembers, isPrimitive } from "../../../types/questions/parts.js";
import { callbacksOfThen } from "../../../types/questions/promises.js";
import { callSignaturesOf } from "../../../types/questions/signatures.js";
import { matchesType, type Specifier } from "../../../types/questions/specifiers.js";
import type { Types } from "../../../types/types.js";
import type { Type } from "../../../types/typescript.js";

export type Loss = "promise" | "handlerIsNoFunction" | "array";

interface Options {
  allowForKnownSafePromises: readonly Specifier[];
  checkThenables: boolean;
  ignoreVoid: boolean;
}

export class DroppedPromises {
  readonly #sourceCode: SourceCode;
  readonly #types: Types;
  readonly #options: Options;

  constructor(sourceCode: SourceCode, types: Types, options: Options) {
    this.#sourceCode = sourceCode;
    this.#types = types;
    this.#options = options;
  }

  lossIn(node: Node): Loss | undefined {
    const operands = this.#droppedOperandsOf(node);
    if (operands) return this.#firstLossIn(operands);

    const type = this.#types.typeOf(node);
    if (isPrimitive(type)) return undefined;
    const elements = this.#membersOf(type).flatMap((member) => elementTypesOf(this.#types, member));
    if (elements.some((element) => this.#canReject(element))) return "array";
    return node.type !== "AwaitExpression" && this.#canReject(type) ? this.#lossOfPromise(node) : undefined;
  }

  /** For an expression whose own type does not matter: the operands that it drops. An assignment keeps its value. */
  #droppedOperandsOf(node: Node): readonly Node[] | undefined {
    if (node.type === "SequenceExpression") return node.expressions;
    if (node.type === "UnaryExpression")
      return node.operator === "void" && !this.#options.ignoreVoid ? [node.argument] : [];
    return node.type === "AssignmentExpression" || node.type === "UpdateExpression" ? [] : undefined;
  }

  /** Follows a promise to where it is made, and looks for a handler there. */
  #lossOfPromise(node: Node): Loss | undefined {
    if (node.type === "ConditionalExpression") return this.#firstLossIn([node.consequent, node.alternate]);
    if (node.type === "LogicalExpression") return this.#firstLossIn([node.left, node.right]);
    const method = methodCallOf(this.#sourceCode, node);
    if (method?.name === "finally") return this.lossIn(method.object);
    const handler = method && rejectionHandlerOf(method);
    if (!handler) return "promise";
    const isFunction = (member: Type): boolean => callSignaturesOf(this.#types, member).length > 0;
    return this.#membersOf(this.#types.typeOf(handler)).every(isFunction) ? undefined : "handlerIsNoFunction";
  }

  #firstLossIn(nodes: readonly Node[]): Loss | undefined {
    return nodes.map((node) => this.lossIn(node)).find(Boolean);
  }

  #canReject(type: Type): boolean {
    const types = this.#types;
    const { checkThenables, allowForKnownSafePromises } = this.#options;
    const isPromise = (member: Type): boolean =>
      builtInNamesOf(types, member).has("Promise") || (checkThenables && callbacksOfThen(types, member) === 2);
    return (
      this.#membersOf(type).some(
        (member) => isPromise(member) && !matchesType(types, member, allowForKnownSafePromises),
      ) && !matchesType(types, type, allowForKnownSafePromises)
    );
  }

  #membersOf(type: Type): readonly Type[] {
    return isPrimitive(type) ? [type] : constrainedMembers(this.#types, type);
  }
}
