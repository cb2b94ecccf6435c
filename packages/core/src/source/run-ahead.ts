import type { CodePathAnalyzer, Emit } from "../contracts/analyzer.js";
import type { Tree } from "./tree.js";

interface RecordedEvent {
  /** How many calls of the analyzer came before the one that emitted it. */
  call: number;
  name: string;
  args: unknown[];
}

/** Runs an analyzer over the whole tree, and returns one that emits the same events at the same points. */
export function runAhead(analyzer: CodePathAnalyzer, { nodes, steps }: Tree): CodePathAnalyzer {
  const events: RecordedEvent[] = [];
  let call = 0;
  const record: Emit = (name, ...args) => void events.push({ call, name, args });
  for (let index = 0; index < nodes.length; index++, call++) {
    const node = nodes[index]!;
    if (steps[index]! % 2 === 0) {
      analyzer.enterNode(node, record);
    } else {
      analyzer.leaveNode(node, record);
      call++;
      analyzer.afterNode?.(node, record);
    }
  }
  return new Replay(events);
}

class Replay implements CodePathAnalyzer {
  readonly #events: readonly RecordedEvent[];
  #next = 0;
  #call = 0;

  constructor(events: readonly RecordedEvent[]) {
    this.#events = events;
  }

  enterNode(_node: object, emit: Emit): void {
    const call = this.#call++;
    while (this.#events[this.#next]?.call === call) {
      const { name, args } = this.#events[this.#next++]!;
      emit(name, ...args);
    }
  }

  leaveNode(node: object, emit: Emit): void {
    this.enterNode(node, emit);
  }

  afterNode(node: object, emit: Emit): void {
    this.enterNode(node, emit);
  }
}
