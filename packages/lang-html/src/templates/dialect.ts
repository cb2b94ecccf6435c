import type { Hole, Traits } from "../syntax/holes.js";

/** What a tag does: whether it prints, and whether it starts, divides or ends a block. */
export type Role = Pick<Hole, "kind" | "block">;

export const PRINTS: Role = { kind: "value" };
export const SILENT: Role = { kind: "statement" };
export const OPENS: Role = { kind: "statement", block: "start" };
export const DIVIDES: Role = { kind: "branch" };
export const CLOSES: Role = { kind: "statement", block: "end" };

/** One form of a template's tags. */
export interface TagForm {
  /** It has no flags and no capturing groups. Without `close`, it matches the whole tag. */
  open: RegExp;
  close?: string;
  /** What hides a closer inside the tag, such as a string. */
  skips?: RegExp;
  /** A bracket that nests inside the tag. The first character of `close` is its partner. */
  nests?: "{" | "(";
  /** True if the end of the file also closes the tag. */
  mayStayOpen?: boolean;
  role: Role | ((tag: string) => Role);
}

/** A block in which the engine reads no tags. Both patterns are without flags and capturing groups. */
export interface BlockForm {
  open: RegExp;
  end: RegExp;
  /** `markup` is printed as it is. `other` is a comment, code, or text that is escaped. */
  holds: "markup" | "other";
}

export interface Dialect {
  /** Shows that an `.html` file is in this dialect. */
  sign?: RegExp;
  /** Of two forms that start at one place, the earlier applies. */
  forms: readonly (TagForm | BlockForm)[];
  traits: Traits;
}
