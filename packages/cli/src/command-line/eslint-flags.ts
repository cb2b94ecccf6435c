import { BLOCK_FLAGS, MISSING_FLAGS, respellSwitches, setFeatureFlag } from "@polyglint/eslint-compat/flags";
import { type Command, Option } from "commander";
import { tell } from "./stderr.js";

/** Parses a command line that may have ESLint's flags. Those that we lack are named in one warning. */
export function parseWithEslintFlags(command: Command, args: readonly string[]): void {
  const valuesByFlag = new Map<string, string[]>();
  const missing = new Set<string>();

  function accept(spelling: string, onUse: (flag: string, value: string) => void): void {
    const option = new Option(spelling).hideHelp();
    command.addOption(option).on(`option:${option.name()}`, (value: string) => onUse(option.long!, value));
  }

  for (const flag of Object.keys(BLOCK_FLAGS)) {
    accept(`${flag} <value>`, (_, value) => valuesByFlag.set(flag, [...(valuesByFlag.get(flag) ?? []), value]));
  }
  for (const [spelling, advice] of Object.entries(MISSING_FLAGS)) {
    accept(spelling, (flag) => missing.add(advice ? `${flag} (${advice})` : flag));
  }
  accept("--flag <name>", (flag, name) => setFeatureFlag(name) || missing.add(flag));
  const switches = command.options.flatMap(({ long, required, optional }) =>
    required || optional ? [] : (long ?? []),
  );
  command.parse(respellSwitches(args, switches), { from: "user" });

  const blocks = [...valuesByFlag].map(([flag, values]) => [flag, BLOCK_FLAGS[flag]!(values)]);
  command.setOptionValue("eslintBlocks", Object.fromEntries(blocks));
  if (missing.size > 0)
    tell(`These ESLint flags have no effect, because Polyglint lacks them: ${[...missing].join(", ")}`);
}
