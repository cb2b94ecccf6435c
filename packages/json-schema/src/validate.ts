/**
 * Applies a JSON Schema to data: https://json-schema.org/specification
 *
 * A subschema at a URL is never fetched, so a verdict can be "in doubt" as well as valid or invalid. `not`, `if` and
 * `oneOf` must know that, and validator libraries cannot tell them.
 */
import { ANY_VALUE_KEYWORDS, typeOf } from "./keywords/any-value.js";
import { ARRAY_KEYWORDS } from "./keywords/arrays.js";
import type { Keyword, Keywords, Visit } from "./keywords/keyword.js";
import { OBJECT_KEYWORDS } from "./keywords/objects.js";
import { NUMBER_KEYWORDS, STRING_KEYWORDS } from "./keywords/scalars.js";
import {
  REFERENCE_KEYWORDS,
  SchemaError,
  UnknownValue,
  type Link,
  type LoadedSchema,
  type Resource,
  type Schema,
  type SchemaObject,
} from "./model.js";
import { Outcome, Place, type Fault, type Key } from "./outcome.js";

const KEYWORDS_BY_TYPE: Record<string, Keywords<never>> = {
  array: ARRAY_KEYWORDS,
  number: NUMBER_KEYWORDS,
  object: OBJECT_KEYWORDS,
  string: STRING_KEYWORDS,
};

/** Where data breaks its schema. Throws a `SchemaError` if the schema cannot be applied. */
export function validate(data: unknown, schema: LoadedSchema): Fault[] {
  return [...(new Scope(schema, new Map()).judge(schema.root, new Place(data)).faults ?? [])];
}

/** The dynamic anchors that are in force. Within one scope, a subschema says the same of a value every time. */
class Scope {
  readonly #loaded: LoadedSchema;
  readonly #anchors: ReadonlyMap<string, SchemaObject>;
  readonly #inner = new Map<Resource, Scope>();
  /** Alternatives that each refer to one subschema would otherwise double the work at every level of the data. */
  readonly #followed = new Map<Schema, Map<Place, Outcome | "pending">>();

  constructor(loaded: LoadedSchema, anchors: ReadonlyMap<string, SchemaObject>) {
    this.#loaded = loaded;
    this.#anchors = anchors;
  }

  judge(schema: Schema, place: Place): Outcome {
    if (typeof schema === "boolean") return booleanOutcome(schema, place);
    if (place.value instanceof UnknownValue) return doubtfulOutcome();
    const { resource, links } = this.#loaded.facts.get(schema)!;
    const scope = this.#enter(resource);
    const visit = new SchemaVisit(scope, schema, place);
    for (const keyword of REFERENCE_KEYWORDS) {
      if (typeof schema[keyword] !== "string") continue;
      const link = links[keyword];
      if (link) visit.outcome.take(scope.#follow(link, place));
      else visit.outcome.isInDoubt = visit.outcome.mayHaveEvaluatedAll = true;
      // Up to draft 7, all that stands beside a `$ref` is ignored.
      if (resource.draft <= 7) return visit.outcome;
    }
    for (const [name, { check }] of keywordsOf(schema, typeOf(place.value))) {
      check(schema[name], place.value as never, visit);
    }
    return visit.outcome;
  }

  /** The outermost resource that has a dynamic anchor of some name keeps that name. */
  #enter(resource: Resource): Scope {
    if (resource.dynamicAnchors.size === 0) return this;
    let inner = this.#inner.get(resource);
    if (!inner) {
      const anchors = new Map([...resource.dynamicAnchors, ...this.#anchors]);
      inner = anchors.size === this.#anchors.size ? this : new Scope(this.#loaded, anchors);
      this.#inner.set(resource, inner);
    }
    return inner;
  }

  #follow({ target, dynamicAnchor }: Link, place: Place): Outcome {
    const schema = dynamicAnchor === undefined ? target : (this.#anchors.get(dynamicAnchor) ?? target);
    let outcomes = this.#followed.get(schema);
    if (!outcomes) this.#followed.set(schema, (outcomes = new Map()));
    let outcome = outcomes.get(place);
    if (outcome === "pending") throw new SchemaError("Its references form a loop.");
    if (!outcome) {
      outcomes.set(place, "pending");
      outcomes.set(place, (outcome = this.judge(schema, place)));
    }
    return outcome;
  }
}

class SchemaVisit implements Visit {
  readonly #scope: Scope;
  readonly schema: SchemaObject;
  readonly place: Place;
  readonly outcome = new Outcome();

  constructor(scope: Scope, schema: SchemaObject, place: Place) {
    this.#scope = scope;
    this.schema = schema;
    this.place = place;
  }

  judge(subschema: Schema, place = this.place): Outcome {
    return this.#scope.judge(subschema, place);
  }

  descend(subschema: Schema, key: Key): void {
    this.outcome.takeVerdict(this.#scope.judge(subschema, this.place.child(key)));
    this.outcome.markEvaluated(key);
  }

  fail(keyword: string, reason: string): void {
    this.outcome.add({ place: this.place, keyword, reason });
  }
}

function doubtfulOutcome(): Outcome {
  const outcome = new Outcome();
  outcome.isInDoubt = true;
  return outcome;
}

function booleanOutcome(allowsAll: boolean, place: Place): Outcome {
  const outcome = new Outcome();
  if (allowsAll) return outcome;
  const reason =
    place.parent && typeof place.key === "string"
      ? `The schema does not allow the key ${JSON.stringify(place.key)}.`
      : "The schema allows no value here.";
  outcome.add({ place, keyword: "false", reason });
  return outcome;
}

type KeywordList = [name: string, keyword: Keyword<never>][];

const keywordLists = new WeakMap<SchemaObject, Record<string, KeywordList>>();

/** The keywords of a subschema that concern values of a type. Their arguments are checked on first use. */
function keywordsOf(schema: SchemaObject, type: string): KeywordList {
  let lists = keywordLists.get(schema);
  if (!lists) keywordLists.set(schema, (lists = {}));
  if (lists[type]) return lists[type];
  const list = Object.entries({ ...ANY_VALUE_KEYWORDS, ...KEYWORDS_BY_TYPE[type] }).filter(([name]) => name in schema);
  for (const [name, { shape }] of list) {
    if (shape.safeParse(schema[name]).success) continue;
    throw new SchemaError(`"${name}" cannot be ${JSON.stringify(schema[name]).replace(/(?<=^.{60}).+/, "…")}.`);
  }
  return (lists[type] = list);
}
