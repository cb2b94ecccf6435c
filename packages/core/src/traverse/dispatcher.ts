import type { Emit } from "../contracts/analyzer.js";
import type { Listeners } from "../contracts/rule.js";
import type { Source } from "../source/source-code.js";
import type { Grammar } from "../source/tree.js";
import type { Matcher, SelectorEnvironment } from "./matcher.js";
import { Selector } from "./selector.js";

type Callback = (...args: unknown[]) => unknown;

interface Listener {
  ruleId: string;
  callback: Callback;
  selector: Selector | undefined;
  matches: Matcher | undefined;
}

/** What a listener's key means in one grammar. */
interface Route {
  /** Missing for an event. */
  selector: Selector | undefined;
  /** The steps of the walk at which the selector could match, among the first `typeCount` types. */
  steps: number[];
  typeCount: number;
}

const EVENT_NAME = /^on[A-Z]\w*$/;
const routesByGrammar = new WeakMap<Grammar, Map<string, Route>>();

/** Replays a tree's walk once for all rules, calling the listeners that are filed under each node's type. */
export class Dispatcher {
  /** Who was running, for the message if it throws. */
  ruleId: string | undefined;
  /** Hears of a listener that returns a promise. */
  onPromise: ((ruleId: string, promise: Promise<unknown>) => void) | undefined;
  readonly #sourceCode: Source;
  readonly #environment: SelectorEnvironment;
  readonly #routes: Map<string, Route>;
  readonly #byStep: (Listener[] | undefined)[];
  readonly #byEvent = new Map<string, Listener[]>();

  constructor(sourceCode: Source, classes: SelectorEnvironment["classes"]) {
    const { tree } = sourceCode;
    this.#sourceCode = sourceCode;
    sourceCode.visiting = undefined;
    this.#environment = { tree, classes };
    this.#routes = routesByGrammar.get(tree.grammar) ?? new Map<string, Route>();
    routesByGrammar.set(tree.grammar, this.#routes);
    this.#byStep = new Array<undefined>(tree.grammar.types.length * 2).fill(undefined);
  }

  add(ruleId: string, listeners: Listeners): void {
    for (const key of Object.keys(listeners)) {
      const callback = listeners[key] as Callback | undefined;
      if (typeof callback !== "function") continue;
      const { selector, steps } = this.#routeOf(key);
      const listener = { ruleId, callback, selector, matches: selector?.matches };
      if (!selector) this.#byEvent.set(key, [...(this.#byEvent.get(key) ?? []), listener]);
      for (const step of steps) insertInOrder((this.#byStep[step] ??= []), listener);
    }
  }

  run(): void {
    const { nodes, steps } = this.#environment.tree;
    const byStep = this.#byStep;
    this.ruleId = undefined;
    const analyzer = this.#byEvent.size > 0 ? this.#sourceCode.createCodePathAnalyzer() : null;
    const emit: Emit = (event, ...args) => this.#emit(event, args);

    for (let index = 0; index < steps.length; index++) {
      const step = steps[index]!;
      const listeners = byStep[step];
      if (analyzer === null) {
        if (listeners !== undefined) this.#call(listeners, nodes[index]!);
        continue;
      }
      const node = (this.#sourceCode.visiting = nodes[index]!);
      const isExit = (step & 1) === 1;
      if (isExit) analyzer.leaveNode(node, emit);
      else analyzer.enterNode(node, emit);
      if (listeners !== undefined) this.#call(listeners, node);
      if (isExit) analyzer.afterNode?.(node, emit);
    }
  }

  #call(listeners: Listener[], node: object): void {
    this.#sourceCode.visiting = node;
    for (const { ruleId, callback, matches } of listeners) {
      this.ruleId = ruleId;
      if (matches !== undefined && !matches(node, this.#environment)) continue;
      const result = callback(node);
      if (result !== undefined && result instanceof Promise) this.onPromise?.(ruleId, result);
    }
    this.ruleId = undefined;
  }

  #emit(event: string, args: unknown[]): void {
    const listeners = this.#byEvent.get(event);
    if (listeners === undefined) return;
    for (const { ruleId, callback } of listeners) {
      this.ruleId = ruleId;
      const result = callback(...args);
      if (result instanceof Promise) this.onPromise?.(ruleId, result);
    }
    this.ruleId = undefined;
  }

  #routeOf(key: string): Route {
    const { grammar } = this.#environment.tree;
    let route = this.#routes.get(key);
    if (!route) {
      const isEvent = EVENT_NAME.test(key) && grammar.idOf(key) === undefined;
      this.#routes.set(key, (route = { selector: isEvent ? undefined : Selector.of(key), steps: [], typeCount: 0 }));
    }
    // A grammar grows when a tree has a type that the visitor keys lack.
    for (const { selector } = route; selector && route.typeCount < grammar.types.length; route.typeCount++) {
      const couldMatch = selector.couldMatch(grammar.types[route.typeCount]!, this.#environment);
      if (couldMatch) route.steps.push(route.typeCount * 2 + Number(selector.isExit));
    }
    return route;
  }
}

function insertInOrder(listeners: Listener[], listener: Listener): void {
  let index = listeners.length;
  for (; index > 0 && Selector.compare(listeners[index - 1]!.selector!, listener.selector!) > 0; index--) {
    listeners[index] = listeners[index - 1]!;
  }
  listeners[index] = listener;
}
