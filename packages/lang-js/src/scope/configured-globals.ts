import knownGlobals from "globals";
import type { SourceType } from "../ast/index.js";
import type { GlobalSetting, JsOptions } from "../options.js";
import type { GlobalAccess } from "./types.js";

export type GlobalTable = ReadonlyMap<string, GlobalAccess | "off">;

type GlobalOptions = Pick<JsOptions, "ecmaVersion" | "globals">;
type GlobalList = Readonly<Record<string, GlobalSetting>>;

/** What the global object has from `Object.prototype`, which the `globals` package leaves out. */
const INHERITED = [
  "constructor",
  "hasOwnProperty",
  "isPrototypeOf",
  "propertyIsEnumerable",
  "toLocaleString",
  "toString",
  "valueOf",
];

/** ESLint has these from 2026 on, the `globals` package later or not at all. */
const NEW_IN_2026 = ["AsyncDisposableStack", "DisposableStack", "SuppressedError", "Temporal"];

const ACCESS = new Map<unknown, GlobalAccess | "off">([
  ["off", "off"],
  ...["readonly", "readable", "false", false, null].map((spelling) => [spelling, "readonly"] as const),
  ...["writable", "writeable", "true", true].map((spelling) => [spelling, "writable"] as const),
]);

/** Undefined for a setting that is not valid. */
export function accessOf(setting: unknown): GlobalAccess | "off" | undefined {
  return ACCESS.get(setting);
}

const NO_GLOBALS: GlobalList = {};
const tables = new WeakMap<GlobalList, Map<string, GlobalTable>>();

/** The globals that the language and the config define. Configs that share a list of globals share the table. */
export function configuredGlobals(
  { ecmaVersion, globals = NO_GLOBALS }: GlobalOptions,
  sourceType: SourceType,
): GlobalTable {
  const isCommonJs = sourceType === "commonjs";
  const variants = tables.get(globals) ?? new Map<string, GlobalTable>();
  const key = `${ecmaVersion} ${isCommonJs}`;
  let table = variants.get(key);
  if (!table) {
    table = tableOf([builtInsOf(ecmaVersion), isCommonJs ? knownGlobals.commonjs : {}, globals]);
    tables.set(globals, variants.set(key, table));
  }
  return table;
}

let allBuiltIns: GlobalList | undefined;

/** Whether the newest edition of the language defines a global of this name. */
export function isBuiltInName(name: string): boolean {
  return Object.hasOwn((allBuiltIns ??= builtInsOf(Infinity)), name);
}

function builtInsOf(ecmaVersion: number): GlobalList {
  const lists: Readonly<Record<string, GlobalList>> = knownGlobals;
  const unlisted = ecmaVersion >= 2026 ? [...INHERITED, ...NEW_IN_2026] : INHERITED;
  return {
    ...(lists[`es${ecmaVersion}`] ?? knownGlobals.builtin),
    ...Object.fromEntries(unlisted.map((name) => [name, false])),
  };
}

function tableOf(lists: GlobalList[]): GlobalTable {
  const table = new Map<string, GlobalAccess | "off">();
  for (const list of lists) {
    for (const name of Object.keys(list)) table.set(name, accessOf(list[name]) ?? "readonly");
  }
  return table;
}
