export type Key = string | number;

/** A value in the data, or the key of one. There is one object for each, so places can be compared. */
export class Place {
  readonly value: unknown;
  readonly parent: Place | undefined;
  /** Its key or index in the parent. */
  readonly key: Key;
  /** True if this is the key itself, taken as a string. */
  readonly isKey: boolean;
  #children: Map<Key, Place> | undefined;
  #name: Place | undefined;

  constructor(value: unknown, parent?: Place, key: Key = "", isKey = false) {
    this.value = value;
    this.parent = parent;
    this.key = key;
    this.isKey = isKey;
  }

  child(key: Key): Place {
    let child = (this.#children ??= new Map()).get(key);
    if (!child) this.#children.set(key, (child = new Place((this.value as Record<Key, unknown>)[key], this, key)));
    return child;
  }

  /** The place of this value's key. */
  get name(): Place {
    return (this.#name ??= new Place(this.key, this.parent, this.key, true));
  }
}

export interface Fault {
  place: Place;
  /** The keyword that is broken, or `"false"` for the schema that allows nothing. */
  keyword: string;
  reason: string;
}

/** What a subschema says of a value. */
export class Outcome {
  faults: Set<Fault> | undefined;
  /** The keys or indexes that a keyword has dealt with. `unevaluatedProperties` and `unevaluatedItems` get the rest. */
  evaluated: Set<Key> | undefined;
  /** True if a schema at a URL or an unknown value was skipped, so that a match proves nothing. */
  isInDoubt = false;
  /** True if the skipped schema was for this very value, and so may deal with any of its keys. */
  mayHaveEvaluatedAll = false;

  get mayMatch(): boolean {
    return this.faults === undefined;
  }

  get surelyMatches(): boolean {
    return this.mayMatch && !this.isInDoubt;
  }

  add(fault: Fault): void {
    (this.faults ??= new Set()).add(fault);
  }

  markEvaluated(key: Key): void {
    (this.evaluated ??= new Set()).add(key);
  }

  takeVerdict(other: Outcome): void {
    other.faults?.forEach((fault) => this.add(fault));
    this.isInDoubt ||= other.isInDoubt;
  }

  takeEvaluated(other: Outcome): void {
    other.evaluated?.forEach((key) => this.markEvaluated(key));
    this.mayHaveEvaluatedAll ||= other.mayHaveEvaluatedAll;
  }

  /** Takes all that another subschema says of the same value. */
  take(other: Outcome): void {
    this.takeVerdict(other);
    this.takeEvaluated(other);
  }
}
