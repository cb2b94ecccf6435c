import { validate, type OutputUnit } from "@cfworker/json-schema";
import { keyOf, type JsonNode, type ValueNode } from "../../../syntax/ast.js";
import { causesOf, matchesSeveral } from "./causes.js";
import { dataOf, nodeFinder } from "./data.js";
import type { LoadedSchema } from "./schema-loader.js";

export interface Fault {
  node: ValueNode;
  reason: string;
}

/** Where a value breaks its schema. Throws if the schema cannot be applied, as with a pattern that is not valid. */
export function faultsOf(value: ValueNode, { root, draft, lookup, skipped }: LoadedSchema): Fault[] {
  const nodeAt = nodeFinder(value);
  const causes = causesOf(validate(dataOf(value), root, draft, lookup, false).errors)
    // The key that names the schema is no part of the data.
    .filter((error) => !(error.keyword === "false" && error.instanceLocation === "#/$schema"))
    // A skipped URL matches everything, so a match proves nothing.
    .filter((error) => skipped.length === 0 || !(error.keyword === "not" || matchesSeveral(error)));

  // A subschema that fails leaves even the keys that it knows unevaluated.
  const faulty = new Set<JsonNode>();
  for (const error of causes.filter((error) => !isUnevaluated(error))) {
    let node: JsonNode | null = nodeAt(error.instanceLocation);
    for (; node && !faulty.has(node); node = node.parent) faulty.add(node);
  }

  const faults = new Map<string, Fault>();
  for (const error of causes) {
    const node = nodeAt(error.instanceLocation);
    if (isUnevaluated(error) && node.parent.type === "property" && faulty.has(node.parent.parent)) continue;
    const fault = faultOf(error, node);
    faults.set(`${fault.node.offset} ${fault.reason}`, fault);
  }
  return [...faults.values()];
}

function isUnevaluated(error: OutputUnit): boolean {
  return error.keywordLocation.endsWith("/unevaluatedProperties/false");
}

function faultOf(error: OutputUnit, node: ValueNode): Fault {
  const key = node.parent.type === "property" ? keyOf(node.parent) : undefined;
  if (key && error.keyword === "false") {
    return { node: key, reason: `The schema does not allow the key ${JSON.stringify(key.value)}.` };
  }
  const isAboutKey = /(?<!\/properties)\/propertyNames\//.test(error.keywordLocation);
  return { node: key && isAboutKey ? key : node, reason: reasonOf(error) };
}

/** The validator's words, except where they are obscure or wrong. */
function reasonOf(error: OutputUnit): string {
  switch (error.keyword) {
    case "false":
      return "The schema allows no value here.";
    case "anyOf":
    case "oneOf":
      return `Value matches ${matchesSeveral(error) ? "more than one" : "none"} of the schema's alternatives.`;
    case "maxProperties":
      return error.error.replace("Instance does not have at least", "Object has more than");
    default:
      return error.error.replace(/^Instance/, "Value");
  }
}
