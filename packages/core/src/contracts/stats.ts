/** In milliseconds. */
export interface Time {
  total: number;
}

/** One check of a text and its regions, and the fixing that follows it. */
export interface PassTimes {
  parse: Time;
  rules: Record<string, Time>;
  fix: Time;
  /** Also has the traversal and the directives. */
  total: number;
}

/** ESLint's `stats`, with a file's size and its place in the run. */
export interface Stats {
  /** How many passes changed the text. */
  fixPasses: number;
  times: { passes: PassTimes[] };
  /** In bytes of UTF-8. */
  size: number;
  /** In milliseconds since the epoch, so that threads agree. */
  startedAt: number;
  /** Counts from 1 in the order of `startedAt`. Only a whole run can tell it. */
  order?: number;
}
