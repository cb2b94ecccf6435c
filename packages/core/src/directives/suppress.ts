import { comparePositions } from "../contracts/positions.js";
import type { Findings, LintMessage } from "../contracts/result.js";
import type { Directive, Target } from "./read.js";

export interface Suppression extends Findings {
  /** The targets that suppressed a problem or, for `enable`, ended a `disable`. */
  used: Set<Target>;
}

/** Splits messages, which must be in order, into those that stand and those that directives suppress. */
export function suppress(found: LintMessage[], directives: readonly Directive[]): Suppression {
  const result: Suppression = { messages: [], suppressedMessages: [], used: new Set() };
  if (directives.length === 0) return { ...result, messages: found };

  const byLine = targetsByLine(directives);
  const switches = directives.filter(({ kind }) => kind === "disable" || kind === "enable");
  const disabled = new DisabledRules(result.used);
  let next = 0;

  for (const message of found) {
    const position = { line: message.line, column: message.column - 1 };
    while (next < switches.length && comparePositions(switches[next]!.loc.start, position) <= 0) {
      disabled.apply(switches[next++]!);
    }
    const onLine = byLine.get(message.line)?.filter(({ ruleId }) => ruleId === undefined || ruleId === message.ruleId);
    // A host's directive can excuse a region that does not parse. A file that does not parse has no directives.
    const targets = [disabled.nearest(message.ruleId), onLine?.at(-1)].filter((target) => target !== undefined);
    for (const target of targets) result.used.add(target);

    const suppressions = targets.map(({ directive }) => ({ kind: "directive", justification: directive.reason }));
    if (suppressions.length > 0) result.suppressedMessages.push({ ...message, suppressions });
    else result.messages.push(message);
  }
  for (const directive of switches.slice(next)) disabled.apply(directive);
  return result;
}

function targetsByLine(directives: readonly Directive[]): Map<number, Target[]> {
  const byLine = new Map<number, Target[]>();
  for (const { kind, loc, targets } of directives) {
    if (kind !== "disable-line" && kind !== "disable-next-line") continue;
    const line = kind === "disable-line" ? loc.start.line : loc.end.line + 1;
    const known = byLine.get(line);
    if (known) known.push(...targets);
    else byLine.set(line, [...targets]);
  }
  return byLine;
}

/** The state of `disable` and `enable` at one point of a file. */
class DisabledRules {
  #all: Target | undefined;
  /** Rules that were named since the last directive for all. `undefined` means enabled again. */
  readonly #named = new Map<string | null, Target | undefined>();
  readonly #used: Set<Target>;

  constructor(used: Set<Target>) {
    this.#used = used;
  }

  nearest(ruleId: string | null): Target | undefined {
    return this.#named.has(ruleId) ? this.#named.get(ruleId) : this.#all;
  }

  apply({ kind, targets }: Directive): void {
    for (const target of targets) {
      const state = kind === "disable" ? target : undefined;
      if (kind === "enable" && this.#isAnyDisabled(target.ruleId)) this.#used.add(target);
      if (target.ruleId !== undefined) {
        this.#named.set(target.ruleId, state);
      } else {
        this.#all = state;
        this.#named.clear();
      }
    }
  }

  #isAnyDisabled(ruleId: string | undefined): boolean {
    return ruleId === undefined ? !!this.#all || [...this.#named.values()].some(Boolean) : !!this.nearest(ruleId);
  }
}
