/** Which promises are lost when the value of an expression is not used. */
import type { Node } from "../../../ast/index.js";
import type { SourceCode } from "../../../define-rule.js";
import { isFunction } from "../../../helpers/functions/functions.js";
import { outcomesOf } from "../../../helpers/syntax/outcomes.js";
import { skipChain } from "../../../helpers/syntax/wrappers.js";
import { builtInNamesOf } from "../../../types/questions/built-ins.js";
import { elementTypesOf } from "../../../types/questions/collections.js";
import { methodCallOf, rejectionHandlerOf } from "../../../types/questions/method-calls.js";
import { constrainedMembers, isPrimitive } from "../../../types/questions/parts.js";
import { callbacksOfThen } from "../../../types/questions/promises.js";
import { callSignaturesOf } from "../../../types/questions/signatures.js";
import { matchesType, matchesValue, type Specifier } from "../../../types/questions/specifiers.js";
import type { Types } from "../../../types/types.js";
import type { Type } from "../../../types/typescript.js";

export type Loss = "promise" | "handlerIsNoFunction" | "array";

/** An assignment keeps its value, and the other operators give a primitive. */
const LOSE_NOTHING = new Set<Node["type"]>(["AssignmentExpression", "UnaryExpression", "UpdateExpression"]);

interface Options {
  allowForKnownSafeCalls: readonly Specifier[];
  allowForKnownSafePromises: readonly Specifier[];
  checkThenables: boolean;
  ignoreIIFE: boolean;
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

  /** The type of a value says whether anything can be lost. The places where it is made say whether it is. */
  lossOf(value: Node): Loss | undefined {
    const origins = this.#originsOf(value).filter(({ type }) => !LOSE_NOTHING.has(type));
    const cargo = origins.length > 0 ? this.#cargoOf(value) : undefined;
    if (!cargo) return undefined;
    const open = origins.filter((origin) => this.#cargoOf(origin) === cargo && !this.#isExempt(origin));
    const losses = open.map((origin) => (cargo === "array" ? cargo : this.#lossOfRejection(origin)));
    return losses.find(Boolean);
  }

  /** The expressions whose rejection becomes that of a value. `finally` hands a rejection on. */
  #originsOf(value: Node): Node[] {
    return outcomesOf(value, { opensLogical: true }).flatMap((outcome) => {
      const method = methodCallOf(this.#sourceCode, outcome);
      return method?.name === "finally" ? this.#originsOf(method.object) : outcome;
    });
  }

  #cargoOf(node: Node): "promise" | "array" | undefined {
    const type = this.#types.typeOf(node);
    if (isPrimitive(type)) return undefined;
    const elements = this.#membersOf(type).flatMap((member) => elementTypesOf(this.#types, member));
    if (elements.some((element) => this.#canReject(element))) return "array";
    return node.type !== "AwaitExpression" && this.#canReject(type) ? "promise" : undefined;
  }

  #lossOfRejection(origin: Node): Loss | undefined {
    const method = methodCallOf(this.#sourceCode, origin);
    const handler = method && rejectionHandlerOf(method);
    if (!handler) return "promise";
    const isCallable = (member: Type): boolean => callSignaturesOf(this.#types, member).length > 0;
    return this.#membersOf(this.#types.typeOf(handler)).every(isCallable) ? undefined : "handlerIsNoFunction";
  }

  /** Whether the options let the function that made a promise drop it. */
  #isExempt(origin: Node): boolean {
    const call = skipChain(origin);
    if (call.type !== "CallExpression") return false;
    const { ignoreIIFE, allowForKnownSafeCalls } = this.#options;
    return (ignoreIIFE && isFunction(call.callee)) || matchesValue(this.#types, call.callee, allowForKnownSafeCalls);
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
