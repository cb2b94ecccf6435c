import type { Listeners, Rule, RuleContext } from "@polyglint/core";
import type { Bridge, Listener } from "./context.js";
import { javaScriptBridge } from "./javascript/bridge.js";
import { languageBridge } from "./languages.js";

/** A rule that gets ESLint's view of JavaScript and of ESLint's languages, and Polyglint's view of the others. */
export function adaptRule(
  rule: Rule,
  languages: readonly string[] | "*",
  readsOtherFiles: (id: string) => boolean,
): Rule {
  return {
    meta: { ...rule.meta, languages },
    create(context) {
      if (readsOtherFiles(context.id)) context.project.markUncacheable();
      const bridge = languageBridge(context) ?? javaScriptBridge(context);
      if (!bridge) return rule.create(context);

      const listeners: unknown = rule.create(bridge.context as RuleContext);
      if (typeof listeners !== "object" || listeners === null) return listeners as Listeners;
      return Object.fromEntries(
        Object.entries(listeners)
          .filter(([, listener]) => typeof listener === "function")
          .map(([key, listener]) => [key, bridge.listen(key, listener as Listener)]),
      );
    },
  };
}
