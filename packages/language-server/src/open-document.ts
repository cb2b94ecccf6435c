import { absolutePath, isWithin } from "@polyglint/core/engine";
import { ConfigLookup, type Distribution } from "@polyglint/host";
import path from "node:path";
import { fileURLToPath } from "node:url";

/** A buffer of the editor, as the linting process gets it. */
export interface OpenDocument {
  uri: string;
  text: string;
  languageId: string;
  /** An untitled buffer has none. */
  filePath: string | undefined;
  /** The folder that it is linted from, as if the command line ran there. */
  root: string;
}

export function pathOf(uri: string): string | undefined {
  try {
    return absolutePath(".", fileURLToPath(uri));
  } catch {
    return undefined;
  }
}

/** None for what is neither a file nor an untitled buffer, such as an old revision in a diff. */
export function locate(
  uri: string,
  folders: readonly string[],
  distribution: Distribution,
): Pick<OpenDocument, "filePath" | "root"> | undefined {
  // The second is what Neovim calls a buffer without a name.
  if (uri.startsWith("untitled:") || uri === "file://")
    return { filePath: undefined, root: folders[0] ?? process.cwd() };
  const filePath = pathOf(uri);
  if (filePath === undefined) return undefined;
  const [innermost] = folders.filter((folder) => isWithin(folder, filePath)).sort((a, b) => b.length - a.length);
  return { filePath, root: innermost ?? rootOfStray(filePath, distribution) };
}

/** From above any `node_modules`, so that an installed file counts as ignored. */
function rootOfStray(filePath: string, distribution: Distribution): string {
  const [outside] = filePath.split(`${path.sep}node_modules${path.sep}`);
  const folder = outside === filePath ? path.dirname(filePath) : path.resolve(outside || path.sep);
  const config = new ConfigLookup(distribution).nearestTo(folder);
  return config === undefined ? folder : path.dirname(config);
}
