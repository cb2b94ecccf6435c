/** A line of source in three parts, each cut short if it is long. A line that is only context has no `marked`. */
export interface Row {
  line: number;
  before: string;
  marked?: string;
  after: string;
}

/** A line of a diff. A removed one has its number from before the change, and an added one from after it. */
export interface ChangedRow extends Row {
  change: "removed" | "added";
}

export const SIGNS = { removed: "-", added: "+" } as const;

export interface Diff {
  rows: ChangedRow[];
  /** How many changed lines are left out. */
  omitted: number;
}

/** A fix or a suggestion. */
export interface Proposal extends Diff {
  title: string;
}
