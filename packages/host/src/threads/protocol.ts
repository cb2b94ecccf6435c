import type { LintChoice, RunChoice, WorkspaceOptions } from "../run/options.js";

/** Configs hold code, which cannot cross threads, so each worker loads them for itself. */
export interface WorkerInput {
  options: WorkspaceOptions;
  choice: RunChoice;
  files: string[];
  queue: Int32Array;
  thread: number;
}

export interface LargeStackInput {
  options: WorkspaceOptions;
  choice: LintChoice;
  filePath: string;
  text: string;
}

/** An outcome travels as JSON, which is quicker than a structured clone. A `mistake` is the user's and ends the run. */
export type WorkerMessage = { index: number; outcome: string } | { mistake: string };
