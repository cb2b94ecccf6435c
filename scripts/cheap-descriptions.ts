import type { Plugin } from "rolldown";

/** A description on the result of a call. A schema in a variable may be shared, so it still needs its copy. */
const DESCRIBED_CALL = /(?<=\))\s*\.check\(\s*z\.describe\(\s*("(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'),?\s*\),?\s*\)/g;

/**
 * `schema.check(z.describe(text))` builds a check and a copy of the schema. For the options of the recommended rules,
 * that adds several milliseconds to every run. A new schema needs no copy, so this puts the text straight into zod's
 * registry, where the check would put it.
 */
export const cheapDescriptions: Plugin = {
  name: "cheap-descriptions",
  transform: {
    filter: { id: /packages[\\/][\w-]+[\\/]src[\\/]rules[\\/]/, code: "z.describe(" },
    handler: (code) => code.replace(DESCRIBED_CALL, ".register(z.globalRegistry, { description: $1 })"),
  },
};
