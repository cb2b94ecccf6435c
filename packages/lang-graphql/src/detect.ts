import type { Detection, Proposal, Survey } from "@polyglint/core";
import path from "node:path";
import { findSchema } from "./detection/find-schema.js";
import { graphqlIn } from "./detection/pieces.js";
import { foldersFrom, repositoryOfSurvey, SDL_FILE } from "./detection/repository.js";

const GRAPHQL_CONFIG = /(?:^|\/)(?:graphql\.config\.\w+|\.graphqlrc(?:\.\w+)?|\.graphqlconfig(?:\.\w+)?)$/;
const COMMENT = "The GraphQL schema that was found. Problems that rest on it are warnings, until the key is `schema`.";

/** Writes out the schema that a run with no config finds for each file. graphql-config needs no proposal. */
export function detect(survey: Survey): Detection {
  const repository = repositoryOfSurvey(survey);
  const files = survey.files.filter((file) => SDL_FILE.test(file) || graphqlIn(repository, file) !== "");
  if (files.length === 0) return { use: "none" };

  const configured = new Set(survey.named(GRAPHQL_CONFIG).map((file) => path.posix.dirname(file)));
  const schemas = new Map<string, string>();
  for (const file of files) {
    const isConfigured = foldersFrom(file).some((folder) => configured.has(folder));
    schemas.set(file, JSON.stringify((isConfigured ? undefined : findSchema(repository, file)) ?? []));
  }

  const proposals = [...placesOf(schemas)].map(([schema, places]): Proposal => {
    const globs = [...places].map((place) =>
      place === "." ? "**" : survey.literal(place) + (schemas.has(place) ? "" : "/**"),
    );
    return { comment: COMMENT, block: { files: globs, languageOptions: { detectedSchema: JSON.parse(schema) } } };
  });
  return { use: "code", proposals };
}

/** For each schema, the widest folders in which all files have it, and the single files that are left. */
function placesOf(schemas: ReadonlyMap<string, string>): Map<string, Set<string>> {
  const schemasAt = new Map<string, Set<string>>();
  for (const [file, schema] of schemas) {
    for (const place of foldersFrom(file))
      schemasAt.set(place, (schemasAt.get(place) ?? new Set<string>()).add(schema));
  }
  const places = new Map<string, Set<string>>();
  for (const [file, schema] of schemas) {
    if (schema === "[]") continue;
    const widest = foldersFrom(file).findLast((place) => schemasAt.get(place)!.size === 1)!;
    places.set(schema, (places.get(schema) ?? new Set<string>()).add(widest));
  }
  return places;
}
