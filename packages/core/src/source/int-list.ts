/** A growing list of 32-bit integers. The garbage collector neither copies nor scans it, as it does an array. */
export class IntList {
  #items = new Int32Array(1024);
  #length = 0;

  push(item: number): void {
    if (this.#length === this.#items.length) {
      const items = new Int32Array(this.#length * 4);
      items.set(this.#items);
      this.#items = items;
    }
    this.#items[this.#length++] = item;
  }

  toArray(): Int32Array {
    return this.#items.subarray(0, this.#length);
  }
}
