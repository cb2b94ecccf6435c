/** What the formatters hand to the scripts in `page/`. All text in it is printable, and none of it is markup. */
import type { Proposal, Row } from "../row.js";

export interface ReportData {
  files: string[];
  rules: RuleData[];
  problems: ProblemData[];
}

export interface RuleData {
  id: string;
  description: string;
  why: string;
  url: string | undefined;
}

export interface ProblemData {
  /** An index into `files`. */
  file: number;
  /** An index into `rules`. */
  rule: number;
  language: string;
  severity: "error" | "warning";
  line: number;
  column: number;
  message: string;
  isFixable: boolean;
  rows: Row[];
  proposals: Proposal[];
}

/** Times are in milliseconds. */
export interface TimingData {
  /** From the smallest up. */
  files: { path: string; size: number; order: number; total: number }[];
  /** From the slowest down. `byFile` runs beside `files`. */
  rules: { id: string; total: number; byFile: number[] }[];
  parse: number;
  fix: number;
}
