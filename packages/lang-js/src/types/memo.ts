interface Store<Key, Value> {
  has(key: Key): boolean;
  get(key: Key): Value | undefined;
  set(key: Key, value: Value): unknown;
}

/** The value that a map has for a key. It is computed if the map has none yet. */
export function remember<Key, Value>(store: Store<Key, Value>, key: Key, compute: () => Value): Value {
  if (!store.has(key)) store.set(key, compute());
  return store.get(key) as Value;
}

/**
 * Answers a question once for each type or signature, across all files of a program. The answer must not depend on
 * the file that asks. A question that can lead back to its own subject gives `whileOpen` as the answer to that.
 */
export function memoized<Asker, Subject extends object, Answer>(
  answer: (types: Asker, subject: Subject) => Answer,
  ...whileOpen: [] | [NoInfer<Answer>]
): (types: Asker, subject: Subject) => Answer {
  const answers = new WeakMap<Subject, Answer>();
  return (types, subject) => {
    if (answers.has(subject)) return answers.get(subject) as Answer;
    if (whileOpen.length === 1) answers.set(subject, whileOpen[0]);
    const result = answer(types, subject);
    answers.set(subject, result);
    return result;
  };
}
