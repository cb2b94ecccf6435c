/** What can be said of a value without running the code, and how such knowledge combines. */

/** The values of the language, split so that each kind is wholly truthy or wholly falsy. A set of kinds is a bit mask. */
export const Kind = {
  undefined: 1 << 0,
  null: 1 << 1,
  false: 1 << 2,
  true: 1 << 3,
  /** `0`, `NaN` and `0n`. */
  falsyNumeric: 1 << 4,
  truthyNumeric: 1 << 5,
  emptyString: 1 << 6,
  filledString: 1 << 7,
  symbol: 1 << 8,
  error: 1 << 9,
  /** Functions and arrays too. */
  otherObject: 1 << 10,
} as const;

export const NULLISH = Kind.undefined | Kind.null;
export const BOOLEAN = Kind.false | Kind.true;
export const NUMERIC = Kind.falsyNumeric | Kind.truthyNumeric;
export const STRING = Kind.emptyString | Kind.filledString;
export const OBJECT = Kind.error | Kind.otherObject;
export const ANY = NULLISH | BOOLEAN | NUMERIC | STRING | Kind.symbol | OBJECT;
export const FALSY = NULLISH | Kind.false | Kind.falsyNumeric | Kind.emptyString;
export const TRUTHY = ANY & ~FALSY;

/** The kinds that have one value each. */
const UNITS = new Set([Kind.undefined, Kind.null, Kind.false, Kind.true, Kind.emptyString]);

export interface AbstractValue {
  /** The kinds that the value can have. */
  readonly kinds: number;
  /** Whether the value is the same each time. For an object, that is its conversion to a primitive. */
  readonly isFixed: boolean;
  /** Whether the value is always truthy or always falsy, as `[a]` is. */
  readonly isFixedAsBoolean: boolean;
  /** Whether the value always converts to the same number, as `typeof a` does to `NaN`. */
  readonly isFixedAsNumber: boolean;
  /** Whether the value is an object that has just been made, and so equals no other. */
  readonly isNew: boolean;
}

/** A value of these kinds, with the facts that are given and those that follow from them. */
export function abstractValue(kinds: number, facts: Partial<Omit<AbstractValue, "kinds">> = {}): AbstractValue {
  const isFixed = facts.isFixed === true || UNITS.has(kinds);
  return {
    kinds,
    isFixed,
    isFixedAsBoolean: isFixed || facts.isFixedAsBoolean === true || !(kinds & TRUTHY) || !(kinds & FALSY),
    isFixedAsNumber: facts.isFixedAsNumber ?? isFixed,
    isNew: facts.isNew === true,
  };
}

export const UNKNOWN = abstractValue(ANY);

/** Whether the value can have one of the kinds. */
export function canBe(value: AbstractValue, kinds: number): boolean {
  return (value.kinds & kinds) !== 0;
}

/** Whether the value has one of the kinds each time. */
export function isAlways(value: AbstractValue, kinds: number): boolean {
  return !canBe(value, ~kinds);
}

/** Whether a test for the kinds gives the same answer each time. */
export function isAlwaysOrNever(value: AbstractValue, kinds: number): boolean {
  return isAlways(value, kinds) || !canBe(value, kinds);
}

/** One of two values, by a choice that is not known. */
export function either(first: AbstractValue, second: AbstractValue): AbstractValue {
  return abstractValue(first.kinds | second.kinds, { isNew: first.isNew && second.isNew });
}

/** `left` if it has one of the `kept` kinds, and otherwise `right`: the meaning of `&&`, `||` and `??`. */
export function orElse(left: AbstractValue, kept: number, right: AbstractValue): AbstractValue {
  if (isAlways(left, kept)) return left;
  if (!canBe(left, kept)) return right;
  const isChoiceFixed = left.isFixed || (left.isFixedAsBoolean && (kept === TRUTHY || kept === FALSY));
  return abstractValue((left.kinds & kept) | right.kinds, {
    isFixed: left.isFixed && right.isFixed,
    isFixedAsBoolean: isChoiceFixed && right.isFixedAsBoolean,
  });
}

/** The boolean that tells whether the value has one of the kinds, which are `TRUTHY` or `FALSY`. */
export function testFor(value: AbstractValue, kinds: number): AbstractValue {
  const results = (canBe(value, kinds) ? Kind.true : 0) | (isAlways(value, kinds) ? 0 : Kind.false);
  return abstractValue(results, { isFixed: value.isFixedAsBoolean });
}
