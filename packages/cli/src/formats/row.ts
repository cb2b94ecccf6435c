/** A line of source in three parts, each cut short if it is long. A line that is only context has no `marked`. */
export interface Row {
  line: number;
  before: string;
  marked?: string;
  after: string;
}

/** A fix or a suggestion. */
export interface Proposal {
  title: string;
  rows: Row[];
}
