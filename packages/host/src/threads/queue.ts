const NEXT = 0;
const NEXT_PINNED = 1;
const PINNED = 2;
const OWNER = 3;
const FINISHED = 4;
const FIRST_SLOT = 5;

/**
 * Hands out the numbers below `length` through shared memory, so that no thread waits for another to give it work,
 * and the main thread can lint as well. It also tells what a worker that died was doing.
 */
export class WorkQueue {
  readonly memory: Int32Array;
  readonly #length: number;

  constructor(length: number, memory: Int32Array) {
    this.#length = length;
    this.memory = memory;
  }

  /** The numbers below `pinned` all go to the thread `owner`, in order. */
  static create(length: number, threads: number, pinned: number, owner: number): WorkQueue {
    const memory = new Int32Array(new SharedArrayBuffer((FIRST_SLOT + threads) * Int32Array.BYTES_PER_ELEMENT));
    memory[NEXT] = memory[PINNED] = pinned;
    memory[OWNER] = owner;
    return new WorkQueue(length, memory.fill(-1, FIRST_SLOT));
  }

  get finished(): number {
    return Atomics.load(this.memory, FINISHED);
  }

  hasWorkFor(thread: number): boolean {
    return this.#rangesOf(thread).some(([counter, end]) => Atomics.load(this.memory, counter) < end);
  }

  *take(thread: number): Generator<number> {
    for (const [counter, end] of this.#rangesOf(thread)) {
      for (let index; (index = Atomics.add(this.memory, counter, 1)) < end;) {
        Atomics.store(this.memory, FIRST_SLOT + thread, index);
        yield index;
        this.release(thread);
      }
    }
  }

  /** Ends a thread's current task, and gives its number if it had one. */
  release(thread: number): number | undefined {
    const index = Atomics.exchange(this.memory, FIRST_SLOT + thread, -1);
    if (index === -1) return undefined;
    Atomics.add(this.memory, FINISHED, 1);
    return index;
  }

  clear(): void {
    for (const counter of [NEXT, NEXT_PINNED]) Atomics.store(this.memory, counter, this.#length);
  }

  #rangesOf(thread: number): [counter: number, end: number][] {
    const shared: [number, number] = [NEXT, this.#length];
    return thread === this.memory[OWNER] ? [[NEXT_PINNED, this.memory[PINNED]!], shared] : [shared];
  }
}
