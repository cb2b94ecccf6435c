export type Emit = (event: string, ...args: unknown[]) => void;

/** Runs only for files in which a rule listens to an event. An event's name is `on` and a capital: `onCodePathStart`. */
export interface CodePathAnalyzer<Node = object> {
  /** If true, it sees the whole tree before any listener runs. Its events come at the same points, with complete graphs. */
  runsAhead?: boolean;
  /** Called before the node's listeners. */
  enterNode(node: Node, emit: Emit): void;
  /** Called before the node's `:exit` listeners. */
  leaveNode(node: Node, emit: Emit): void;
  /** Called after the node's `:exit` listeners. */
  afterNode?(node: Node, emit: Emit): void;
}

/** Hears what a rule's listeners would, in the same order. The graph is complete only at the end. */
export interface Tracer<Node = object> {
  /** Returns whether to go on to the node's children. */
  enter(node: Node): boolean;
  exit(node: Node): void;
  event: Emit;
}
