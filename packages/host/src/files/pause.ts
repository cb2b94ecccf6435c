/** Blocks the thread. It is for short waits inside a write, which nothing else may come between. */
export function pause(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}
