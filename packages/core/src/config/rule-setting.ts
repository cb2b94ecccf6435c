import { appendKey, ConfigError, type Origin } from "../contracts/config-error.js";
import type { RuleEntry, Severity } from "../contracts/config.js";
import type { Rule } from "../contracts/rule.js";
import { toSeverity } from "./block-schema.js";
import { validateByJsonSchema } from "./json-schema.js";
import { mergeOptions } from "./merge.js";
import { isZodSchema, validate, type Validation } from "./validate.js";

export interface RuleOptions {
  /** The user's options over the defaults. */
  merged: readonly unknown[];
  /** What the schema makes of them, which the rule gets. */
  parsed: readonly unknown[];
}

/** How one rule is configured, after all blocks that set it. */
export class RuleSetting {
  readonly id: string;
  readonly severity: Severity;
  readonly userOptions: readonly unknown[];
  readonly #origin: Origin;
  /** By rule, since an adapter may have a second version of it. */
  #options: Map<Rule, RuleOptions> | undefined;

  /** An entry with only a severity keeps the earlier options. */
  constructor(id: string, entry: RuleEntry, origin: Origin, earlier?: RuleSetting) {
    const [severity, ...options] = typeof entry === "object" ? entry : [entry];
    const inherits = options.length === 0 && earlier !== undefined;
    this.id = id;
    this.severity = toSeverity(severity);
    this.userOptions = inherits ? earlier.userOptions : options;
    this.#origin = inherits ? earlier.#origin : origin;
  }

  isValidFor(rule: Rule): boolean {
    return !validateOptions(rule, mergeOptions(rule.meta?.defaultOptions ?? [], this.userOptions)).mistake;
  }

  optionsFor(rule: Rule): RuleOptions {
    const known = this.#options?.get(rule);
    if (known) return known;
    const merged = mergeOptions(rule.meta?.defaultOptions ?? [], this.userOptions);
    const result = validateOptions(rule, merged);
    if (result.mistake) {
      const { path, problem } = result.mistake;
      throw new ConfigError(this.#origin, `Invalid ${path.reduce(appendKey, "options")} of "${this.id}". ${problem}`);
    }
    const hasZodSchema = !!rule.meta?.schema && isZodSchema(rule.meta.schema);
    const options = { merged: hasZodSchema ? merged : result.value, parsed: result.value };
    (this.#options ??= new Map()).set(rule, options);
    return options;
  }
}

export function validateOptions({ meta }: Rule, options: unknown[]): Validation<unknown[]> {
  const schema = meta?.schema;
  if (schema === false) return { value: options };
  if (schema && isZodSchema(schema)) return validate(schema, options) as Validation<unknown[]>;
  if (schema && !(Array.isArray(schema) && schema.length === 0)) return validateByJsonSchema(schema, options);
  return options.length === 0 ? { value: options } : { mistake: { path: [], problem: "The rule takes no options." } };
}
