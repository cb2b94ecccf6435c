/** What is worth watching: one path, which need not exist, or all that lies in a folder down to a depth. */
export type Interest = { file: string } | { folder: string; depth: number };

/** What every linting process offers. */
export interface Service {
  /** A path may be a folder's, and then stands for all that is in it. */
  filesChanged(paths: string[]): void;
}

export interface Call {
  id: number;
  method: string;
  args: unknown[];
}

/** What a linting process says of its own accord. */
export type Note =
  | { watch: Interest }
  /** Whoever read stdout has seen enough, as `head` soon has. */
  | { hasLostReader: true }
  /** Files that the process cannot unload, each with its stamp from before it was read. */
  | { setup: [file: string, stamp: string][] };

export type Notify = (note: Note) => void;

export type Answer = { id: number; value?: unknown; failure?: string };
