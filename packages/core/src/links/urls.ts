import path from "node:path";
import type { Link, Target } from "../contracts/links.js";
import type { Range } from "../contracts/positions.js";
import type { Project } from "../contracts/project.js";

/** A scheme, a host, or a path from the root of a site. */
const ELSEWHERE = /^(?:[a-z][a-z\d+.-]*:|[/\\])/i;

/** The link of a URL that stands at `range`. Its fragment becomes a name of the given sort. */
export function urlLink(url: string, range: Range, nameKind = "anchor"): Link {
  const hash = url.indexOf("#");
  if (hash === -1) return { kind: "url", specifier: url, range, names: [] };
  const name = decoded(url.slice(hash + 1));
  // Where the text spells the URL in another way, its parts have no ranges of their own.
  const isVerbatim = range[1] - range[0] === url.length;
  return {
    kind: "url",
    specifier: url.slice(0, hash),
    range: isVerbatim ? [range[0], range[0] + hash] : range,
    names: name ? [{ name, range: isVerbatim ? [range[0] + hash + 1, range[1]] : range }] : [],
    nameKind,
  };
}

/** Resolves a link as a browser would if it had opened the file from the disk. */
export function resolveUrl({ specifier }: Pick<Link, "specifier">, from: string, project: Project): Target {
  if (ELSEWHERE.test(specifier)) return { kind: "external" };
  const relative = pathOfUrl(specifier);
  if (relative === "") return { kind: "file", path: from };
  const absolute = path.resolve(from, "..", relative);
  return project.locate(absolute) ?? { kind: "unresolved", path: absolute };
}

export function pathOfUrl(specifier: string): string {
  return decoded(specifier.replace(/\?.*/s, ""));
}

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    // A `%` that starts no escape stands for itself.
    return text;
  }
}
