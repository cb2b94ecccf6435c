import type { Link, Links, Target } from "./links.js";
import type { Range } from "./positions.js";
import type { Project } from "./project.js";
import type { SourceCode } from "./source-code.js";
import type { Syntax } from "./syntax.js";

export interface LinkContext<S extends Syntax = Syntax> {
  /** Absolute. For embedded code it is a virtual path below its host. */
  filePath: string;
  /** The parsed text, or `undefined` if it has a syntax error. */
  parse(): SourceCode<S> | undefined;
  /** The links of a part of the text, in the language that takes an extension. Ranges count in the whole text. */
  linksIn(range: Range, extension: string): Links | undefined;
}

export interface LinkerFacts {
  /** Whether its files can import modules or load scripts. All such files are read to find what uses a module. */
  loadsModules?: boolean;
  /** It never calls `parse`, so the language's own code need not be loaded for it. */
  readsTextOnly?: boolean;
  /** False if a glance shows that a text has no links but those to modules. Rules that read `"targets"` then skip it. */
  mayHaveTargets?(text: string, filePath: string): boolean;
}

/** How a language's files are linked to others. */
export interface Linker<S extends Syntax = Syntax> extends LinkerFacts {
  /** `undefined` if the text cannot be understood. The answer may rest only on the text and the context. */
  read(text: string, context: LinkContext<S>): Links | undefined;
  /** `from` is the real file that has the link. Default: `resolveUrl`. */
  resolve?(link: Link, from: string, project: Project): Target;
}

/** A linker whose code is imported when a rule needs it. */
export interface LazyLinker extends LinkerFacts {
  load(): Promise<AnyLinker>;
}

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- a linker takes its own language's trees
export type AnyLinker = Linker<any>;
