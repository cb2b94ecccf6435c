import type { Project } from "@polyglint/core";
import { isExecutableDefinitionNode } from "graphql";
import path from "node:path";
import { hasTypeSystem, loadSchema, type LoadedSchema, type SchemaFailure } from "../project/load-schema.js";
import type { GraphQLDocument } from "../syntax/document.js";
import { wordsAddedIn } from "./additions.js";
import { clientsOf } from "./clients.js";
import { findSchema } from "./find-schema.js";
import { isForeign, isPartial } from "./fit.js";
import { isTestFile, packageOf, pathFromRoot, repositoryOfProject } from "./repository.js";

const ADVICE = "Set languageOptions.schema, or add a graphql.config file.";
const NOTHING_TO_SAY: SchemaFailure = { reason: "" };

/** The schema for a text that has none configured. `written` is what `--init` found for it, which spares the search. */
export function detectSchema(
  project: Project,
  document: GraphQLDocument,
  written: string[] | undefined,
): LoadedSchema | SchemaFailure {
  const file = pathFromRoot(project, document.path);
  const { definitions } = document.ast;
  if (definitions.length === 0 || isTestFile(file)) return NOTHING_TO_SAY;
  if (clientsOf(project, path.dirname(document.path)).includes("generated")) return NOTHING_TO_SAY;

  // Only operations and fragments lose much without a schema.
  const fail = (reason: string): SchemaFailure =>
    definitions.every(isExecutableDefinitionNode) ? { reason } : NOTHING_TO_SAY;
  const patterns = written ?? findSchema(repositoryOfProject(project), file);
  if (!patterns) return fail(`there is none. ${ADVICE}`);
  if (patterns.length === 0) return fail(`several schemas could be the right one. ${ADVICE}`);
  const loaded = loadSchema(project, { from: project.root, patterns });
  if ("reason" in loaded) return fail(loaded.reason);
  if (isPartial(loaded)) return fail(`only a part of the schema was found. ${ADVICE}`);

  const fits = hasTypeSystem(document) ? loaded.documents.has(document.path) : !isForeign(document.ast, loaded.schema);
  return fits ? loaded : NOTHING_TO_SAY;
}

/** Whether the text's package, or that of its schema, may define a name outside the files that were found. */
export function mayBeAdded(project: Project, document: GraphQLDocument, loaded: LoadedSchema, name: string): boolean {
  const repository = repositoryOfProject(project);
  const schema = [...loaded.documents.keys()].map((file) => pathFromRoot(project, file));
  return [pathFromRoot(project, document.path), ...schema.slice(0, 1)].some((file) =>
    wordsAddedIn(repository, packageOf(repository, path.posix.dirname(file)), schema).includes(name),
  );
}
