import type { Range } from "./positions.js";
import type { Project } from "./project.js";
import type { Region } from "./region.js";
import type { SourceCode } from "./source-code.js";

export interface ParseContext<Options = object> {
  /** Absolute. For a region it is a virtual path below its host: `/app/host.ts/0.graphql`. */
  filePath: string;
  /** The `languageOptions` keys that the language declares, validated. */
  options: Options;
  project: Project;
  /** False when comments must not configure anything (`--no-inline-config`). */
  inlineConfig: boolean;
  /** False if a region with this extension would not be linted, because its language is not on. */
  wantsRegions?(extension: string): boolean;
  /** What the rules that the config has on for the text say of themselves, so that a parser can skip what none needs. */
  rules?: readonly { rule: { meta?: { docs?: object } } }[] | undefined;
  /** Set when the text is a region of another file. */
  embedding?: Embedding;
}

/** What a language knows of the place in which its text is embedded. */
export interface Embedding {
  region: Region;
  /** The real file. */
  hostPath: string;
  /** Where the text has interpolations, its own and those of outer regions, in order. */
  holes: readonly Range[];
  /** The regions of its group, itself included. It is the same array for all of them. */
  peers: readonly Region[];
  /** The line of the real file on which an offset of the region lies. */
  lineInFile(offset: number): number;
  /** Parses one of `peers` anew, with its own config. Undefined if it has a syntax error or another language. */
  parsePeer(peer: Region): { sourceCode: SourceCode; context: ParseContext } | undefined;
  /** Like `project.regionsOf(hostPath, language)`, but of the text being linted, which may differ from the disk's. */
  regionsInFile(language: string): readonly Region[];
}
