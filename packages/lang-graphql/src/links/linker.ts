import type { Link, Linker } from "@polyglint/core";

/** A block string matches too, so that an example in a description does not. */
const IMPORT = /"""[^]*?(?:"""|$(?![^]))|^[ \t]*#[ \t]*import[ \t]+(?:[^"'\n]*?[ \t]from[ \t]*)?["']([^"'\n]+)["']/dgm;

/** The files that `#import` names. A name that is no path is a package's, which the project's loader finds. */
export const graphqlLinker: Linker = {
  readsTextOnly: true,
  read: (text) => ({
    offers: [],
    links: [...text.matchAll(IMPORT)].flatMap(({ 1: specifier, indices }): Link[] =>
      specifier?.startsWith(".") ? [{ kind: "url", specifier, range: indices![1]!, names: [] }] : [],
    ),
  }),
};
