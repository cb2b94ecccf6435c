import type { Convention } from "./convention.js";
import { unmetDemand, without } from "./demands.js";

/** At which ends a name may have underscores. */
export type UnderscorePolicy = Record<"start" | "end", boolean>;

export interface Fault {
  messageId: "breach" | "underscore";
  /** It completes "The name must …". */
  wording: string;
  /** Names without this fault. */
  names: string[];
}

const UNDERSCORES = [
  ["start", /^_+/],
  ["end", /(?<!_)_+$/],
] as const;

/**
 * A name is a core, which conventions govern, between the underscores that the policy allows. It has at most one fault
 * for each convention, and one for each end.
 */
export function judge(name: string, conventions: readonly Convention[], policy: UnderscorePolicy): Fault[] {
  const core = UNDERSCORES.reduce((rest, [end, pattern]) => (policy[end] ? rest.replace(pattern, "") : rest), name);
  const inForce = conventions.filter(({ ignorePattern }) => !ignorePattern?.test(core));
  const breaches = inForce
    .flatMap((convention) => unmetDemand(core, convention) ?? [])
    .map(({ wording, remedies }): Fault => {
      return { messageId: "breach", wording, names: remedies.map((remedy) => name.replace(core, () => remedy)) };
    });
  // A name that a convention ignores, such as `_id`, keeps its underscores.
  if (inForce.length < conventions.length) return breaches;

  const underscores = UNDERSCORES.filter(([end, pattern]) => !policy[end] && pattern.test(name))
    .map(([end, pattern]) => without(name, pattern, `not ${end} with an underscore`))
    .map(({ wording, remedies }): Fault => ({ messageId: "underscore", wording, names: remedies }));
  return [...breaches, ...underscores];
}
