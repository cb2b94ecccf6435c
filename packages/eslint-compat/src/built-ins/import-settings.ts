import path from "node:path";

type Settings = Readonly<Record<string, unknown>>;

/** The settings that tell an import plugin what we know by ourselves. */
const HARMLESS = new Set(["cache", "extensions", "external-module-folders", "parsers", "resolver"]);

/** The resolvers that do as ours does, each with the options that it may have. */
const RESOLVERS: Readonly<Record<string, Readonly<Record<string, (value: unknown) => boolean>>>> = {
  node: { extensions: () => true },
  typescript: {
    alwaysTryTypes: () => true,
    project: (files) => [files].flat().every((file) => path.basename(String(file)) === "tsconfig.json"),
  },
};

/**
 * Whether an import plugin finds the files that our rules find. In TypeScript it does so only if it is told how to
 * resolve and to read such files. The options of a resolver in `resolver-next` cannot be seen, so that never fits.
 */
export function resolvesAsOurs(settings: Settings, prefix: string, isTypeScript: boolean): boolean {
  const names = Object.keys(settings)
    .filter((key) => key.startsWith(`${prefix}/`))
    .map((key) => key.slice(prefix.length + 1));
  const resolvers = [settings[`${prefix}/resolver`] ?? []]
    .flat()
    .flatMap((entry) => Object.entries(typeof entry === "string" ? { [entry]: true } : entry));
  const isKnown = ([name, options]: readonly [string, unknown]): boolean =>
    Object.hasOwn(RESOLVERS, name) &&
    Object.entries(Object(options)).every(([key, value]) => RESOLVERS[name]![key]?.(value));
  const readsTypeScript =
    resolvers.some(([name]) => name === "typescript") && (names.includes("parsers") || names.includes("extensions"));
  return names.every((name) => HARMLESS.has(name)) && resolvers.every(isKnown) && (readsTypeScript || !isTypeScript);
}
