import type { Range } from "./positions.js";

/** One stretch of a region's text, and where it comes from. */
export interface Span {
  /**
   * `copy`: the host's text as it is. `escape`: the host spells it in another way (an entity, a backslash).
   * `hole`: an interpolation, whose value is unknown. Problems and fixes that touch a hole are dropped.
   * `frame`: code that the host adds to make one text of its parts. It is treated like a hole, but as its text is known,
   * it does not excuse a syntax error.
   */
  kind: "copy" | "escape" | "hole" | "frame";
  range: Range;
  hostRange: Range;
}

/** Text in another language, with a map back to its host's offsets. `RegionBuilder` makes `text` and `spans`. */
export interface Region {
  /** With its dot. It ends the virtual path, and picks the language if `language` is not given. */
  extension: string;
  language?: string;
  text: string;
  /** They cover `text` in order. There is at least one. */
  spans: Span[];
  /** From this offset on, the text is made of short parts that stand inside the host's lines. Layout rules skip them. */
  inlineFrom?: number;
  /** `languageOptions` that the host knows better than the config, such as a script's `sourceType`. */
  options?: Record<string, unknown>;
  /** Regions of one file and group share a scope, as the classic scripts of a page do. */
  group?: string;
  /** True if code that is not in the file may declare names for it, as a page's `<script src>` does. */
  hasUnseenPeers?: boolean;
  /** What the host itself brings to the scope of the region, or of its group. */
  surroundings?: {
    /** Where the code runs, such as `"browser"`. */
    platform?: string;
    /** Names that the host defines, as a page does by its ids. */
    names?: ReadonlySet<string>;
    /** Code of the group that is in no region. Any word of it may declare or use a name. */
    unparsedCode?: string;
    /** The framework whose compiler reads the code, such as `"svelte"`. */
    framework?: string;
    /** Set if the text ends with a template's function, in which a name may be a member of a component's instance. */
    template?: {
      /** Whether the template can use the variables of the code before it. */
      seesScripts: boolean;
      mayHaveMember: (name: string) => boolean;
    };
  };
  /** Spells the new text of a fix for the host, given the region's text around it. `undefined` drops the fix. */
  escape?(text: string, around: { before: string; after: string }): string | undefined;
}
