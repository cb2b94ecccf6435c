import { nearestSpelling } from "@polyglint/core";
import { BUILT_IN_TYPES, type BuiltSchema } from "../../project/build-schema.js";

/** A guess compares a name with every type. A file with more unknown names than this lacks a part of its schema. */
const MOST_GUESSES = 50;

type Guesser = (name: string) => string | undefined;

const guessers = new WeakMap<BuiltSchema, Guesser>();

/** Makes a function for one file, which gives the defined type that an unknown name is most likely a slip for. */
export function typeGuesser(built: BuiltSchema, localNames: readonly string[]): Guesser {
  let left = MOST_GUESSES;
  return memoized((name) => {
    if (left-- <= 0) return undefined;
    const inSchema = guesserFor(built)(name);
    return nearestSpelling(name, inSchema ? [...localNames, inSchema] : localNames);
  });
}

/** All files of a schema share it, because they often lack the same type. */
function guesserFor(built: BuiltSchema): Guesser {
  let guesser = guessers.get(built);
  if (!guesser) {
    const { schema, missingTypes, onlyExtended } = built;
    const names = [...Object.keys(schema.getTypeMap()), ...BUILT_IN_TYPES].filter(
      (name) => !missingTypes.has(name) && !onlyExtended.has(name),
    );
    // A built-in scalar that the schema does not use is unknown to an operation, and is no guess for itself.
    guesser = memoized((name) => (BUILT_IN_TYPES.has(name) ? undefined : nearestSpelling(name, names)));
    guessers.set(built, guesser);
  }
  return guesser;
}

function memoized(guess: Guesser): Guesser {
  const known = new Map<string, string | undefined>();
  return (name) => {
    if (!known.has(name)) known.set(name, guess(name));
    return known.get(name);
  };
}
