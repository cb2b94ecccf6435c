import type { CodePath } from "./code-path.js";
import type { CodePathSegment } from "./segment.js";

/** The events of `buildCodePaths`, for a language's `Syntax`. Every graph is complete before the first of them. */
export interface CodePathEvents<Node = object> {
  onCodePathStart: (codePath: CodePath, node: Node) => void;
  onCodePathEnd: (codePath: CodePath, node: Node) => void;
  onCodePathSegmentStart: (segment: CodePathSegment, node: Node) => void;
  onCodePathSegmentEnd: (segment: CodePathSegment, node: Node) => void;
  onUnreachableCodePathSegmentStart: (segment: CodePathSegment, node: Node) => void;
  onUnreachableCodePathSegmentEnd: (segment: CodePathSegment, node: Node) => void;
  /** A reachable segment leads to one that has already started. */
  onCodePathSegmentLoop: (from: CodePathSegment, to: CodePathSegment, node: Node) => void;
}
