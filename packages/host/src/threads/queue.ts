const NEXT = 0;
const FINISHED = 1;
const FIRST_SLOT = 2;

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

  static create(length: number, threads: number): WorkQueue {
    const memory = new Int32Array(new SharedArrayBuffer((FIRST_SLOT + threads) * Int32Array.BYTES_PER_ELEMENT));
    return new WorkQueue(length, memory.fill(-1, FIRST_SLOT));
  }

  get finished(): number {
    return Atomics.load(this.memory, FINISHED);
  }

  get isEmpty(): boolean {
    return Atomics.load(this.memory, NEXT) >= this.#length;
  }

  *take(thread: number): Generator<number> {
    for (let index; (index = Atomics.add(this.memory, NEXT, 1)) < this.#length;) {
      Atomics.store(this.memory, FIRST_SLOT + thread, index);
      yield index;
      this.release(thread);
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
    Atomics.store(this.memory, NEXT, this.#length);
  }
}
