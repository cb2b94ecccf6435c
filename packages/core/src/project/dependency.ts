import type { ProjectStore } from "./store.js";

/** Something that a result rests on. A computed value rests on others in turn, so these form a graph. */
export type Dependency =
  | { kind: "file"; path: string; value: string | undefined }
  | { kind: "glob"; patterns: readonly string[]; from: string; value: string[] }
  | { kind: "config"; path: string; value: unknown }
  | Computed<unknown>
  | { kind: "unknown" };

export interface Computed<T> {
  kind: "computed";
  value: T;
  dependencies: ReadonlySet<Dependency>;
  notices: ReadonlySet<string>;
  /** Whether it could come out otherwise under another config. */
  restsOnConfig: boolean;
  /** For a value with a digest: whether it comes out the same from other files. */
  isSameIn?: ((store: ProjectStore) => boolean) | undefined;
}
