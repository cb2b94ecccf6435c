/** The shapes of what `scripts/css-facts.ts` extracts from data packages. */

/** Each entry is in the value definition syntax of the CSS specifications. */
export interface Grammars {
  types: Record<string, string>;
  properties: Record<string, string>;
  atrules: Record<string, { prelude: string | null; descriptors: Record<string, string> | null }>;
}

/** The year since which all main browsers have a feature, or null if they do not, and whether 30 months have passed. */
export type Availability = [year: number | null, isWide: boolean];

export type FeatureKind = "property" | "value" | "atRule" | "function" | "mediaCondition" | "selector" | "unit";

/** Names are in small letters. That of a value is `property: keyword`. */
export type Baseline = Record<FeatureKind, Record<string, Availability>>;
