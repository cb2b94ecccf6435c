import { nearestSpelling, type Project } from "@polyglint/core";
import path from "node:path";

const IMAGE = /\.(?:png|jpe?g|gif|svg|webp|avif)$/i;

export interface Respelling {
  /** The specifier with the names that exist. */
  specifier: string;
  isCaseOnly: boolean;
}

/** The deepest folder on the way to a path that exists, and the names below it. */
export function splitAtMissing(project: Project, absolute: string): { folder: string; missing: string[] } {
  const missing: string[] = [];
  let folder = absolute;
  for (; project.locate(folder)?.kind !== "folder"; folder = path.dirname(folder))
    missing.unshift(path.basename(folder));
  return { folder, missing };
}

/**
 * What a specifier that leads to the missing path `absolute` was most likely meant to be. `spellingsOf` gives the ways
 * in which a specifier can name a file.
 */
export function respell(
  project: Project,
  specifier: string,
  absolute: string,
  spellingsOf = (name: string): string[] => [name],
): Respelling | undefined {
  const { folder: start, missing } = splitAtMissing(project, absolute);
  const found: string[] = [];
  for (const [index, name] of missing.entries()) {
    const names = project.list(path.join(start, ...found));
    const choices = index === missing.length - 1 ? names.flatMap(spellingsOf) : names;
    const nearest = choices.includes(name) ? name : nearestName(name, choices);
    if (nearest === undefined) return undefined;
    found.push(nearest);
  }

  const [, written = "", query = ""] = /^([^?]*?)\/?(\?.*)?$/s.exec(specifier) ?? [];
  const kept = written.split("/").slice(0, -missing.length);
  const isCaseOnly = found.join("/").toLowerCase() === missing.join("/").toLowerCase();
  const names = found.map((name) => (written.includes(" ") ? name : name.replaceAll(" ", "%20")));
  const respelled = [...kept, ...names].join("/") + query;
  return found.join("/") === missing.join("/") ? undefined : { specifier: respelled, isCaseOnly };
}

/** A shared extension makes any two names look alike, so it is left out. */
function nearestName(name: string, choices: readonly string[]): string | undefined {
  const extension = path.extname(name);
  const stemOf = (each: string): string => each.slice(0, each.length - path.extname(each).length);
  const isOtherFormat = (each: string): boolean =>
    IMAGE.test(name) && IMAGE.test(each) && stemOf(each) === stemOf(name);
  const twin = choices.find((each) => each.toLowerCase() === name.toLowerCase()) ?? choices.find(isOtherFormat);
  if (twin !== undefined) return twin;
  const stem = nearestSpelling(stemOf(name), choices.filter((each) => path.extname(each) === extension).map(stemOf));
  return stem === undefined ? undefined : stem + extension;
}
