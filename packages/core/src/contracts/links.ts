import type { Range } from "./positions.js";

/** A name that a file offers: an export, an id, a heading, a class. */
export interface Offer {
  name: string;
  range: Range;
  /** It exists only for a type checker. */
  isType?: boolean;
}

/** A name that a link takes from its target. `*` stands for all of them. */
export interface UsedName extends Offer {
  /** The name under which the file offers it in turn, as a re-export does. With `*`, each keeps its own name. */
  offeredAs?: string;
  /** It is read from an object that stands for the whole target, as in `shapes.circle`. */
  isMember?: boolean;
}

/**
 * - `url`: a path or a URL that has to lead somewhere, as in `href`.
 * - `import`, `lazy-import`, `require`, `amd`: a module that is loaded before the file runs, later, or by a call.
 * - `reference`: any other mention of a file. It counts as a use, and is never reported as missing.
 * - `pattern`: a glob for the modules that the file may load.
 */
export type LinkKind = "url" | "import" | "lazy-import" | "require" | "amd" | "reference" | "pattern";

/** A place in a file that names another file, or a name in one. */
export interface Link {
  kind: LinkKind;
  /** What names the file, without a `#fragment`. It is empty for the file itself. */
  specifier: string;
  range: Range;
  names: readonly UsedName[];
  /** What sort of names they are, such as `"anchor"`. They are looked for only in a file that offers that sort. */
  nameKind?: string;
  /** Only a type checker follows it. */
  isType?: boolean;
  /** The language that resolves it, if it stands in embedded code. `linksIn` sets it. */
  language?: string;
}

/** What a text offers and uses. */
export interface Links<L extends Link = Link> {
  links: readonly L[];
  offers: readonly Offer[];
  /** What sort of names it offers. Built-in languages have `"export"`, `"anchor"`, `"class"` and `"pointer"`. */
  nameKind?: string;
  /** It may offer names that cannot be seen, as a CommonJS module or a template does. */
  isOpen?: boolean;
  /** It may declare names for files that do not link to it. */
  isGlobal?: boolean;
  /** For a text with too many names to list as `offers`: the name itself if it is there, or else those near it. */
  lookUp?(name: string): readonly string[];
}

/** Where a link leads. Paths are absolute, with symbolic links followed. `types` is a declaration file for it. */
export type Target =
  /** `package` is set if the link names a package of the workspace. */
  | { kind: "file"; path: string; types?: string; package?: string }
  | { kind: "folder"; path: string }
  | { kind: "files"; paths: readonly string[] }
  /** A package that is not part of the repository's sources. It may have no file to show. */
  | { kind: "package"; package: string; path?: string; types?: string }
  | { kind: "builtin" }
  /** Only something else can tell: a server, a bundler's plugin, a template engine. */
  | { kind: "external" }
  /** `path` is where it should be, and `package` is the package that it names. */
  | { kind: "unresolved"; path?: string; package?: string };

export interface ResolvedLink extends Link {
  readonly target: Target;
}
