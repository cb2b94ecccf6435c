import type { SchemaFormat } from "@polyglint/json-schema";
import { parse } from "../../../syntax/parse.js";
import { DataBuilder } from "./data.js";

const STARTS_AS_JSON = /^\s*(?:\{\s*["/}]|\/[/*])/;
const STRING_OR_COMMENT = /("[^"\\\n]*(?:\\.[^"\\\n]*)*")|\/\/.*|\/\*[^]*?(?:\*\/|$)/g;

/** A schema is YAML, or JSON that may have comments. */
export const YAML_OR_JSON: SchemaFormat = {
  name: "yaml",
  read(text) {
    if (!STARTS_AS_JSON.test(text)) return readYaml(text);
    const json = text.replace(STRING_OR_COMMENT, (all, string?: string) => string ?? all.replace(/./g, " "));
    try {
      return JSON.parse(json, withoutPrototype);
    } catch {
      // JSON is YAML. That parser is slower, but it allows trailing commas and says where a fault is.
      return readYaml(json);
    }
  },
};

function readYaml(text: string): unknown {
  const [document] = parse(text, true).ast.documents;
  return document && new DataBuilder().build(document.value);
}

function withoutPrototype(_: string, value: unknown): unknown {
  return typeof value === "object" && value && !Array.isArray(value) ? Object.setPrototypeOf(value, null) : value;
}
