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

/** The rules of import plugins that look at a file's own statements, and at most at where they lead. */
const READS_NO_MODULE =
  /\/(?:order|first|extensions|newline-after-import|consistent-type-specifier-style|no-(?:unresolved|duplicates|nodejs-modules|extraneous-dependencies|anonymous-default-export|default-export|mutable-exports|named-default|self-import|useless-path-segments|absolute-path|amd|commonjs|webpack-loader-syntax))$/;

export function unseenBy(pluginName: string, ruleId: string): Unseen | true | undefined {
  const namespace = ruleId.slice(0, ruleId.lastIndexOf("/"));
  const unseen = READERS.find(([plugin]) => plugin.test(pluginName) || plugin.test(namespace))?.[1];
  if (unseen !== "imports") return unseen;
  return ruleId.endsWith("/no-unused-modules") ? "everything" : READS_NO_MODULE.test(ruleId) ? "paths" : unseen;
}
