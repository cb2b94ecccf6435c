/** Each of these reads one flag's value, or says what is wrong with it. */
import type { ConfigBlock } from "@polyglint/core";
import { parseLooseObject, spellingHint } from "@polyglint/core/engine";
import { type Concurrency, FIX_TYPES, messageOf, type Shard } from "@polyglint/host";
import { InvalidArgumentError } from "commander";

type FixType = (typeof FIX_TYPES)[number];
type Rules = NonNullable<ConfigBlock["rules"]>;

export function text(value: string): string {
  return value;
}

export function repeatable(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

export function commaList(value: string, earlier: string[] = []): string[] {
  return [...earlier, ...value.split(",").map((item) => item.trim())];
}

export function fixTypes(value: string, earlier: FixType[] = []): FixType[] {
  return commaList(value, earlier).map((name) => {
    const type = FIX_TYPES.find((known) => known === name);
    if (!type) throw new InvalidArgumentError(`Unknown type.${spellingHint(name, FIX_TYPES)}`);
    return type;
  });
}

export function ruleSettings(value: string, earlier: Rules = {}): Rules {
  try {
    // The config checks the entries.
    return { ...earlier, ...(Object.fromEntries(parseLooseObject(value)) as Rules) };
  } catch (error) {
    throw new InvalidArgumentError(`${messageOf(error)} Write it like 'no-debugger: error'.`);
  }
}

/** As in ESLint, -1 means no limit. */
export function warningLimit(value: string): number {
  if (!/^(?:-1|\d+)$/.test(value)) throw new InvalidArgumentError("Expected a whole number.");
  return value === "-1" ? Infinity : Number(value);
}

export function concurrency(value: string): Concurrency {
  if (value === "auto" || value === "off") return value;
  if (!/^[1-9]\d*$/.test(value)) throw new InvalidArgumentError("Expected auto, off or a number of threads.");
  return Number(value);
}

export function shard(value: string): Shard {
  const [index = 0, count = 0] = /^(\d+)\/(\d+)$/.exec(value)?.slice(1).map(Number) ?? [];
  if (index < 1 || index > count) throw new InvalidArgumentError("Expected i/n with i from 1 to n, such as 2/4.");
  return { index, count };
}

export function byteSize(value: string): number {
  const [, amount, unit = ""] = /^(\d+(?:\.\d+)?) ?([kmg]?)(?:i?b)?$/i.exec(value) ?? [];
  if (amount === undefined)
    throw new InvalidArgumentError("Expected a number of bytes, or a size such as 500kB or 128MB.");
  return Math.floor(Number(amount) * 1024 ** ["", "k", "m", "g"].indexOf(unit.toLowerCase()));
}
