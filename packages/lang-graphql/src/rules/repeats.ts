/** Each item whose key an earlier item has, with the first that has it. */
export function* repeatsIn<T>(items: Iterable<T>, keyOf: (item: T) => string): Generator<[repeat: T, first: T]> {
  const firsts = new Map<string, T>();
  for (const item of items) {
    const key = keyOf(item);
    const first = firsts.get(key);
    if (first === undefined) firsts.set(key, item);
    else yield [item, first];
  }
}

export function nameOf(node: { name: { value: string } }): string {
  return node.name.value;
}
