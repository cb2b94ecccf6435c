import type { Listeners, Rule, RuleContext, RuleMeta, Unseen } from "@polyglint/core";
import { sifted } from "@polyglint/host";
import { type Bridge, type Listener, ruleContextOf } from "./context.js";
import { javaScriptBridge } from "./javascript/bridge.js";
import { languageBridge } from "./languages.js";
import { siftForImports } from "./reads/sources.js";
import { typesClock } from "./types-clock.js";

/** A rule that gets ESLint's view of JavaScript and of ESLint's languages, and Polyglint's view of the others. */
export function adaptRule(rule: Rule, meta: RuleMeta, unseenBy?: (id: string) => Unseen | true | undefined): Rule {
  let unseen: Unseen | boolean | undefined;
  return {
    meta,
    create(context) {
      unseen ??= unseenBy?.(context.id) ?? false;
      if (unseen) context.project.markUncacheable(unseen === true ? undefined : unseen);
      if (unseen !== "imports") return create(rule, context);
      const listeners = sifted(siftForImports, () => create(rule, context));
      return mapListeners(
        listeners,
        (_, listener) =>
          (...args) =>
            sifted(siftForImports, () => listener(...args)),
      );
    },
  };
}

/** Whether a rule says that it uses typescript-eslint's program. */
export function needsProgram({ meta }: { meta?: { docs?: object | undefined } | undefined }): boolean {
  return !!meta?.docs && "requiresTypeChecking" in meta.docs && !!meta.docs.requiresTypeChecking;
}

export function timedAsTypes(rule: Rule): Rule {
  const timed: (key: string, listener: Listener) => Listener =
    (_, listener) =>
    (...args) =>
      typesClock.time(() => listener(...args));
  return {
    ...rule,
    create: (context) =>
      mapListeners(
        typesClock.time(() => rule.create(context)),
        timed,
      ),
  };
}

function create(rule: Rule, context: RuleContext): Listeners {
  const bridge = (context.sourceCode.memo(emptySlot).bridge ??= languageBridge(context) ?? javaScriptBridge(context));
  if (!bridge) return rule.create(context);
  const listeners = rule.create(ruleContextOf(context, bridge));
  return bridge.listen ? mapListeners(listeners, bridge.listen) : listeners;
}

function emptySlot(): { bridge?: Bridge | undefined } {
  return {};
}

function mapListeners(listeners: Listeners, map: (key: string, listener: Listener) => Listener): Listeners {
  // Core tells the user what is wrong with that.
  if (typeof listeners !== "object" || listeners === null || listeners instanceof Promise) return listeners;
  const mapped: Listeners = {};
  for (const key of Object.keys(listeners)) {
    const listener = listeners[key];
    if (typeof listener === "function") mapped[key] = map(key, listener as Listener);
  }
  return mapped;
}
