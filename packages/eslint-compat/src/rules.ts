import type { Listeners, Rule, RuleContext, RuleMeta } from "@polyglint/core";
import { type Bridge, type Listener, ruleContextOf } from "./context.js";
import { javaScriptBridge } from "./javascript/bridge.js";
import { languageBridge } from "./languages.js";

/** A rule that gets ESLint's view of JavaScript and of ESLint's languages, and Polyglint's view of the others. */
export function adaptRule(rule: Rule, meta: RuleMeta, readsOtherFiles: (id: string) => boolean): Rule {
  let isUncacheable: boolean | undefined;
  return {
    meta,
    create(context) {
      if ((isUncacheable ??= readsOtherFiles(context.id))) context.project.markUncacheable();
      const bridge = bridgeFor(context);
      if (!bridge) return rule.create(context);

      const listeners = rule.create(ruleContextOf(context, bridge));
      if (!bridge.listen) return listeners;
      // Core tells the user what is wrong with that.
      if (typeof listeners !== "object" || listeners === null || listeners instanceof Promise) return listeners;
      const bridged: Listeners = {};
      for (const key of Object.keys(listeners)) {
        const listener = listeners[key];
        if (typeof listener === "function") bridged[key] = bridge.listen(key, listener as Listener);
      }
      return bridged;
    },
  };
}

function bridgeFor(context: RuleContext): Bridge | undefined {
  return (context.sourceCode.memo(emptySlot).bridge ??= languageBridge(context) ?? javaScriptBridge(context));
}

function emptySlot(): { bridge?: Bridge | undefined } {
  return {};
}
