import type { Detection, Proposal, Survey } from "@polyglint/core";
import path from "node:path";
import { factsOf } from "./environment/folder.js";
import { type Place, PLACES } from "./environment/places.js";

const CODE = /\.(?:[cm]?[jt]s|[jt]sx)$/;
const JAVASCRIPT = /\.(?:[cm]?js|jsx)$/;

export function detect(survey: Survey): Detection {
  return { use: survey.named(CODE).length > 0 ? "code" : "none", proposals: proposePlaces(survey) };
}

/** Spells out the places that `js/auto` finds for whole folders. TypeScript needs no globals. */
function proposePlaces(survey: Survey): Proposal[] {
  const scripts = survey.named(JAVASCRIPT);
  const homes = new Map<Place, string[]>();
  for (const [prefix, fileNames] of foldersOf(survey.filesWithIgnored)) {
    for (const place of factsOf(fileNames, (name) => survey.read(prefix + name)).places) {
      const known = homes.get(place) ?? [];
      if (!known.some((home) => prefix.startsWith(home)) && scripts.some((file) => file.startsWith(prefix)))
        homes.set(place, [...known, prefix]);
    }
  }
  return PLACES.flatMap((place) => {
    const prefixes = homes.get(place);
    if (!prefixes) return [];
    const files = prefixes.map((prefix) => `${survey.literal(prefix)}**`);
    const block = { ...(prefixes[0] !== "" && { files }), extends: [`js/${place}`] };
    return [{ comment: `The globals of the environment "${place}".`, block }];
  });
}

/** The names of each folder's files, by the start of their paths. A folder comes before those in it. */
function foldersOf(files: readonly string[]): [prefix: string, fileNames: string[]][] {
  const folders = new Map<string, string[]>();
  for (const file of files) {
    const name = path.posix.basename(file);
    const prefix = file.slice(0, -name.length);
    if (!folders.get(prefix)?.push(name)) folders.set(prefix, [name]);
  }
  return [...folders].sort(([a], [b]) => (a < b ? -1 : 1));
}
