import { buildCodePaths } from "@polyglint/core";
import type { CodePathAnalyzer, CodePathBuilder, Construct, Place } from "@polyglint/core";
import type { CallExpression, MemberExpression, Node } from "../ast/index.js";
import { isLogicalAssignmentOperator } from "../helpers/syntax/operators.js";
import { defaultValue, ifElse, Switch, tryCatch } from "./branches.js";
import { Conditions } from "./conditions.js";
import { jump, labeled, type JumpTargets } from "./jumps.js";
import { LoopGraph } from "./loops.js";
import { match } from "./match.js";
import { canThrow } from "./names.js";

/** The analyzer for one ESTree or TS-ESTree file. */
export function createCodePathAnalyzer(): CodePathAnalyzer<Node> {
  let semantics: Semantics | undefined;
  return buildCodePaths<Node>((node, flow) => (semantics ??= new Semantics(flow)).describe(node));
}

class Semantics {
  readonly #flow: CodePathBuilder;
  readonly #conditions: Conditions;
  readonly #targets: JumpTargets = new Map();
  readonly #switches = new Map<Node, Switch>();
  /** For each open optional chain, the places at which it can be cut short. */
  readonly #chains: Place[][] = [];
  readonly #throwing: Construct<Node> = { leave: () => this.#flow.mayThrow() };
  /** A name stays in the segment that it started in until its `:exit` listeners have run. */
  readonly #throwingName: Construct<Node> = { after: () => this.#flow.mayThrow() };

  constructor(flow: CodePathBuilder) {
    this.#flow = flow;
    this.#conditions = new Conditions(flow);
  }

  describe(node: Node): Construct<Node> | undefined {
    const flow = this.#flow;
    switch (node.type) {
      case "Identifier":
        return flow.awaitsThrow && canThrow(node) ? this.#throwingName : undefined;
      case "ImportExpression":
      case "NewExpression":
        return this.#ifGuarded();
      case "MemberExpression":
      case "CallExpression":
        return node.optional ? this.#optionalLink(node) : this.#ifGuarded();
      case "ChainExpression":
        this.#chains.push([]);
        return { leave: () => flow.follow([...this.#chains.pop()!, flow.here]) };

      case "Program":
        return flow.path("program");
      case "ArrowFunctionExpression":
      case "FunctionDeclaration":
      case "FunctionExpression":
        return flow.path("function");
      case "StaticBlock":
        return flow.path("class-static-block");
      case "AccessorProperty":
      case "PropertyDefinition":
        return { child: (child) => (child === node.value ? flow.path("class-field-initializer") : undefined) };

      case "IfStatement":
      case "ConditionalExpression":
        return ifElse(node, flow, this.#conditions);
      case "LogicalExpression":
        return this.#conditions.shortCircuit(node);
      case "AssignmentExpression":
        return isLogicalAssignmentOperator(node.operator) ? this.#conditions.shortCircuit(node) : undefined;
      case "AssignmentPattern":
        return defaultValue(node, flow);
      case "SwitchStatement": {
        const statement = new Switch(node, flow, this.#targets);
        this.#switches.set(node, statement);
        return statement;
      }
      case "SwitchCase":
        return this.#switches.get(node.parent)!.clause(node);
      case "MatchExpression":
      case "MatchStatement":
        return match(node, flow);
      case "TryStatement":
        return tryCatch(node, flow);

      case "WhileStatement":
      case "DoWhileStatement":
      case "ForStatement":
      case "ForInStatement":
      case "ForOfStatement": {
        const loop = new LoopGraph(node, flow, this.#conditions);
        this.#targets.set(node, loop);
        return loop;
      }

      case "LabeledStatement":
        return labeled(node, flow, this.#targets);
      case "BreakStatement":
      case "ContinueStatement":
        return { leave: () => jump(node, flow, this.#targets) };
      case "ReturnStatement":
        return { leave: () => flow.return() };
      case "ThrowStatement":
        return { leave: () => flow.throw() };
      case "YieldExpression":
        return { leave: () => flow.suspend() };
      default:
        return undefined;
    }
  }

  #ifGuarded(): Construct<Node> | undefined {
    return this.#flow.awaitsThrow ? this.#throwing : undefined;
  }

  #optionalLink(node: MemberExpression | CallExpression): Construct<Node> {
    const flow = this.#flow;
    const guarded = node.type === "MemberExpression" ? node.property : node.arguments[0];
    const mayCutShort = (): void => {
      this.#chains.at(-1)?.push(flow.here);
      flow.follow([flow.here]);
    };
    return {
      child(child) {
        if (child === guarded) mayCutShort();
      },
      leave: () => flow.mayThrow(),
      after() {
        if (!guarded) mayCutShort();
      },
    };
  }
}
