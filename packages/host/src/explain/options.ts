import type { Rule } from "@polyglint/core";
import { type JsonSchema, optionsSchemaOf, resolveReference } from "@polyglint/core/engine";
import { code, keyName, literal, prose } from "./markdown.js";

/** A rule's options as a Markdown list, with the type, default and description of each. Empty if it takes none. */
export function describeOptions(rule: Rule): string {
  const defaults = rule.meta?.defaultOptions ?? [];
  const root = optionsSchemaOf(rule);
  if (!root) return rule.meta?.schema === false ? "The rule has no schema: it accepts any options." : "";
  const list = new OptionList(root);
  const forms = list.alternativesOf(root);
  if (forms.length === 1) return list.ofForm(forms[0]!, defaults).join("\n");
  const text = forms.map((form) => list.ofForm(form, []).join("\n") || "No options.").join("\n\nOr:\n\n");
  return defaults.length > 0 ? `${text}\n\nDefault: ${code(literal(defaults))}` : text;
}

class OptionList {
  readonly #root: JsonSchema;
  /** The objects that are listed already, as JSON, each with the name under which it is. */
  readonly #listed = new Map<string, string>();

  constructor(root: JsonSchema) {
    this.#root = root;
  }

  ofForm({ items = [], additionalItems }: JsonSchema, defaults: readonly unknown[]): string[] {
    if (!Array.isArray(items)) return this.#item("Each option", items, defaults.length > 0 ? defaults : undefined, "");
    return [
      ...items.flatMap((item, index) => this.#item(`Option ${index + 1}`, item, defaults[index], "")),
      ...(typeof additionalItems === "object" ? this.#item("Further options", additionalItems, undefined, "") : []),
    ];
  }

  alternativesOf(schema: JsonSchema, open: readonly JsonSchema[] = []): JsonSchema[] {
    if (open.includes(schema)) return [];
    const target = schema.$ref === undefined ? undefined : resolveReference(schema.$ref, this.#root);
    const parts = target ? [target] : (schema.anyOf ?? schema.oneOf ?? schema.allOf);
    if (!parts || schema.properties) return [schema];
    return parts.flatMap((part) => this.alternativesOf(part, [...open, schema]));
  }

  #item(name: string, schema: JsonSchema, given: unknown, indent: string, isRequired = false): string[] {
    const fallback = given === undefined ? (schema.default ?? this.alternativesOf(schema)[0]?.default) : given;
    const objects = this.#objectsIn(schema);
    const showsKeys = objects.length > 0 && typeof fallback === "object" && !Array.isArray(fallback);
    const defaults = new Map(showsKeys ? Object.entries(fallback ?? {}) : []);

    let line = `${indent}- ${name}: ${code(this.#typeOf(schema))}`;
    if (fallback !== undefined && !showsKeys) line += `, default ${code(literal(fallback))}`;
    else if (isRequired && fallback === undefined) line += ", required";
    if (schema.description) line += `. ${prose(schema.description)}`;

    const keys = objects.flatMap((object, index) => {
      const identity = JSON.stringify([object.properties, object.required, object.additionalProperties, [...defaults]]);
      const earlier = this.#listed.get(identity);
      if (earlier) return `${indent}  - The same keys as ${earlier}`;
      this.#listed.set(identity, indent ? name : `${name.toLowerCase()} above`);
      const required = Array.isArray(object.required) ? object.required : [];
      const lines = Object.entries(object.properties!).flatMap(([key, value]) =>
        this.#item(code(keyName(key)), value, defaults.get(key), `${indent}  `, required.includes(key)),
      );
      const others = object.additionalProperties;
      if (typeof others === "object") lines.push(...this.#item("any other key", others, undefined, `${indent}  `));
      return index === 0 ? lines : [`${indent}  - Or else:`, ...lines];
    });
    return [line, ...keys];
  }

  /** The objects with named keys that a value may be, or hold as a list or a dictionary does. */
  #objectsIn(schema: JsonSchema, open: readonly JsonSchema[] = []): JsonSchema[] {
    return this.alternativesOf(schema).flatMap((form) => {
      if (Object.keys(form.properties ?? {}).length > 0) return form;
      return open.includes(form) ? [] : contentsOf(form).flatMap((inner) => this.#objectsIn(inner, [...open, form]));
    });
  }

  #typeOf(schema: JsonSchema, open: readonly JsonSchema[] = []): string {
    const types = this.alternativesOf(schema).flatMap((form) => {
      if ("const" in form) return literal(form.const);
      if (form.enum) return form.enum.map(literal);
      if (open.includes(form)) return "…";
      const inner = contentsOf(form).map((content) => this.#typeOf(content, [...open, form]));
      if (Array.isArray(form.items)) return `[${inner.join(", ")}]`;
      if (form.items) return inner[0]!.includes(" ") ? `(${inner[0]})[]` : `${inner[0]}[]`;
      if (inner.length > 0 && !form.properties) return `{ [key]: ${inner.join(" | ")} }`;
      if (form.format === "regex") return "regex";
      return [form.type ?? (form.properties ? "object" : "any")].flat().map((type) => type + boundsOf(form));
    });
    // Beside other types, "any" is a class such as RegExp, which JSON Schema has no word for.
    return [...new Set(types)].filter((type, _, all) => type !== "any" || all.length === 1).join(" | ");
  }
}

function contentsOf({ items, additionalProperties, patternProperties = {} }: JsonSchema): JsonSchema[] {
  return [items, additionalProperties, Object.values(patternProperties)]
    .flat()
    .filter((part) => typeof part === "object");
}

/** zod bounds every integer by the safe range, which says nothing. */
function boundsOf({ minimum = -Infinity, maximum = Infinity }: JsonSchema): string {
  const least = minimum > Number.MIN_SAFE_INTEGER ? ` >= ${minimum}` : "";
  return least + (maximum < Number.MAX_SAFE_INTEGER ? ` <= ${maximum}` : "");
}
