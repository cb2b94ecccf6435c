import type { Unseen } from "@polyglint/core";

/**
 * What plugins read where no hook sees it: through a native resolver, in a worker, or with Node's own `require.resolve`.
 * The names are without `eslint-plugin`. `true` is for a schema from a server, or a daemon's answer.
 */
const READERS: [plugin: RegExp, unseen: Unseen | true][] = [
  [/^(?:import(?:-x)?|i|boundaries)$/, "imports"],
  [/^(?:n|node|compat|css-modules|turbo|@next(?:\/.*)?)$/, "manifests"],
  [/^(?:prettier|format|(?:better-)?tailwindcss)$/, "settings"],
  [/^@(?:graphql-eslint|nx)(?:\/.*)?$/, true],
];

export function unseenBy(pluginName: string, ruleId: string): Unseen | true | undefined {
  const namespace = ruleId.slice(0, ruleId.lastIndexOf("/"));
  const unseen = READERS.find(([plugin]) => plugin.test(pluginName) || plugin.test(namespace))?.[1];
  return unseen === "imports" && ruleId.endsWith("/no-unused-modules") ? "everything" : unseen;
}
