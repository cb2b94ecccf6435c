import type { Task } from "../config/loading.js";
import type { Listeners, Rule, RuleContext } from "../contracts/rule.js";
import type { PassTimes, Stats, Time } from "../contracts/stats.js";

/** Times the linting of one file. It wraps what it measures, so a run without one has no clock in its loops. */
export class Stopwatch {
  readonly #startedAt = performance.timeOrigin + performance.now();
  readonly #passes: PassTimes[] = [];
  #parse: Time = { total: 0 };
  #rules = new Map<string, Time>();
  #passEndedAt = 0;
  #accounted = 0;

  /** The time in which the check waits for code is left out. */
  *pass<T>(check: Task<T>): Task<T> {
    this.#endFixing();
    this.#parse = { total: 0 };
    this.#rules = new Map();
    const time = { total: 0 };
    const resume = (): IteratorResult<Promise<unknown>, T> => {
      const start = performance.now();
      const step = check.next();
      this.#passEndedAt = performance.now();
      time.total += this.#passEndedAt - start;
      return step;
    };
    let step = resume();
    for (; !step.done; step = resume()) yield step.value;
    this.#passes.push({ parse: this.#parse, rules: Object.fromEntries(this.#rules), fix: { total: 0 }, ...time });
    return step.value;
  }

  parse<T>(parse: () => T): T {
    return this.#timed(this.#parse, parse)();
  }

  /** Creates a rule's listeners, with its time and theirs on the rule's account. */
  createRule(rule: Rule, context: RuleContext): Listeners {
    const time = this.#rules.get(context.id) ?? { total: 0 };
    this.#rules.set(context.id, time);
    const listeners = this.#timed(time, () => rule.create(context))();
    if (typeof listeners !== "object" || listeners === null || listeners instanceof Promise) return listeners;
    return Object.fromEntries(
      Object.entries(listeners).map(([key, listener]) => [
        key,
        typeof listener === "function" ? this.#timed(time, listener) : listener,
      ]),
    );
  }

  stats(text: string, fixPasses: number): Stats {
    return { fixPasses, times: { passes: this.#passes }, size: Buffer.byteLength(text), startedAt: this.#startedAt };
  }

  /** All that happens between two checks is fixing. */
  #endFixing(): void {
    const last = this.#passes.at(-1);
    if (!last) return;
    last.fix.total = performance.now() - this.#passEndedAt;
    last.total += last.fix.total;
  }

  /** What a task inside this one puts on its own account is left off this one's. */
  #timed<Args extends unknown[], T>(time: Time, task: (...args: Args) => T): (...args: Args) => T {
    return (...args) => {
      const start = performance.now() - this.#accounted;
      const value = task(...args);
      const own = performance.now() - this.#accounted - start;
      time.total += own;
      this.#accounted += own;
      return value;
    };
  }
}
