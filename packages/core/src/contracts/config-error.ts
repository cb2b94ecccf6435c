/** Where a setting was written. */
export interface Origin {
  /** A config file, a preset or a flag. */
  source: string;
  /** The path to the setting, such as `[2].rules["no-undef"]`. */
  key: string;
}

export class ConfigError extends Error {
  override readonly name = "ConfigError";
  /** The message without the origin. */
  readonly problem: string;

  constructor({ source, key }: Origin, problem: string) {
    super(`${source}${key && `, at ${key}`}: ${problem}`);
    this.problem = problem;
  }

  /** The executable bundles core, so the error of a plugin comes from another copy of this class. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    if (this !== ConfigError) return super[Symbol.hasInstance](value);
    return value instanceof Error && value.name === "ConfigError" && "problem" in value;
  }
}

export function below({ source, key }: Origin, ...path: readonly PropertyKey[]): Origin {
  return { source, key: path.reduce<string>(appendKey, key) };
}

export function appendKey(key: string, part: PropertyKey): string {
  if (typeof part !== "string") return `${key}[${String(part)}]`;
  if (!/^[a-z_$][\w$]*$/i.test(part)) return `${key}[${JSON.stringify(part)}]`;
  return key ? `${key}.${part}` : part;
}
