/** JSON gives the order of keys no meaning, but many readers do: they take the first match, or run entries in turn. */
import path from "node:path";
import { keyOf, type JsonNode, type ObjectNode } from "../../../syntax/ast.js";

interface OrderedPlace {
  /** For the file's name. */
  file: RegExp;
  /** For the keys that lead to the object, each followed by `/`. An array adds no key. */
  keys: RegExp;
}

const ANY = /^/;
const PACKAGE = /(?:^|[.-])package(?:[.-].*)?\.json[c5]?$/i;

const ORDERED_PLACES: OrderedPlace[] = [
  // The first condition, version range or override that matches is taken.
  { file: PACKAGE, keys: /(?:^|\/)(?:exports|imports|overrides|resolutions)\// },
  { file: ANY, keys: /(?:^|\/)typesVersions\// },
  // Jest, bundlers and Babel's module resolver take the first pattern or prefix that matches.
  { file: ANY, keys: /(?:^|\/)(?:moduleNameMapper|alias|aliases|_moduleAliases)\/$/ },
  // Plugins and tasks run in the order in which they are listed.
  { file: ANY, keys: /(?:^|\/)(?:postcss\/plugins|posthtml\/plugins|lint-staged|nano-staged)\/$/ },
  { file: /postcss|posthtml/i, keys: /(?:^|\/)plugins\/$/ },
  { file: /lintstaged|nano-?staged/i, keys: ANY },
  // Composer asks its repositories, and tries its namespaces and patches, in turn.
  {
    file: /^composer\.json$/i,
    keys: /^(?:repositories|autoload(?:-dev)?\/psr-[04]|extra\/(?:patches|installer-paths))\//,
  },
  // A dev server takes the first path that matches.
  { file: /^proxy\.conf/i, keys: ANY },
  { file: ANY, keys: /(?:^|\/)(?:proxy|pathRewrite)\/$/ },
  // `dotnet run` starts the first profile.
  { file: /^launchSettings\.json$/i, keys: /^profiles\/$/ },
];

/** The conditions of Node.js and bundlers, which mark a map like `exports` in any file. */
const CONDITIONS = new Set(["browser", "default", "import", "module", "node", "require", "types"]);
/** A glob or a regular expression. Two of those can match the same thing, and then the first or the last wins. */
const PATTERN = /\*|^\^|.\$$|\\\./;
/** Serializers of .NET want these before all other keys. */
const LEADING_KEYS = new Set(["$type", "__type"]);

export function orderMayMatter(object: ObjectNode, filePath: string): boolean {
  const file = path.basename(filePath);
  const keys = keysTo(object);
  if (ORDERED_PLACES.some((place) => place.file.test(file) && place.keys.test(keys))) return true;

  const names = object.children.map((property) => keyOf(property).value);
  if (/(?:^|\/)(?:exports|imports)\//.test(keys) && names.some((name) => CONDITIONS.has(name))) return true;
  if (keys === "scripts/" && runsScriptsByPattern(object)) return true;
  return names.some((name) => LEADING_KEYS.has(name)) || names.filter((name) => PATTERN.test(name)).length > 1;
}

function keysTo(object: ObjectNode): string {
  let keys = "";
  for (let node: JsonNode | null = object; node; node = node.parent) {
    if (node.type === "property") keys = `${keyOf(node).value}/${keys}`;
  }
  return keys;
}

/** `run-s build:*` and `pnpm run /^build:/` start the scripts that match in the order in which they are listed. */
function runsScriptsByPattern({ children }: ObjectNode): boolean {
  return children.some(
    ({ children: [, command] }) =>
      command.type === "string" &&
      /\b(?:npm-run-all2?|run-s|concurrently)\b.*\*|\bpnpm\b.*\s["']?\/.+\//.test(command.value),
  );
}
