import path from "node:path";
import { matcherOf } from "../project/graphql-config/projects.js";
import { foldersFrom, packageOf, type Repository } from "./repository.js";
import { schemaBesidePackage, schemaInPackage, type SchemaFiles } from "./schema-files.js";
import { toolProjectsIn, type ToolProject } from "./tool-configs.js";

type Matcher = (file: string) => boolean;

const matchers = new WeakMap<ToolProject, Matcher>();

/** The patterns of a file's schema: those in the nearest tool's config that takes the file, or else the nearest files. */
export function findSchema(repository: Repository, file: string): SchemaFiles {
  if (file.startsWith("../") || path.isAbsolute(file)) return undefined;
  const folder = path.posix.dirname(file);
  const home = packageOf(repository, folder);
  const findNearest = (): SchemaFiles => schemaInPackage(repository, folder) ?? schemaBesidePackage(repository, home);
  let isLeftOut = false;
  for (const outer of foldersFrom(folder)) {
    const projects = toolProjectsIn(repository, outer);
    const owners = projects.filter((project) => takes(project, file));
    if (owners.some(({ schema }) => schema)) return schemaNamedBy(owners);
    // The schema is remote, but the package may keep a copy of it.
    if (owners.length > 0) {
      return owners.every(({ isOnLocalhost }) => isOnLocalhost) ? findNearest() : schemaInPackage(repository, folder);
    }
    isLeftOut ||= projects.some(({ documents }) => documents.length > 0) && packageOf(repository, outer) === home;
  }
  // A file that its package's config leaves out may speak to another server.
  return isLeftOut ? undefined : findNearest();
}

/** Several tools may name one schema, and one of them may add the client's extensions to it. */
function schemaNamedBy(owners: readonly ToolProject[]): SchemaFiles {
  const local = owners.flatMap(({ schema }) => (schema ? [schema] : []));
  const all = new Set(local.flat());
  return local.find((schema) => new Set(schema).size === all.size) ?? [];
}

function takes(project: ToolProject, file: string): boolean {
  if (!matchers.has(project)) {
    const [isSchema, isDocument] = [matcherOf(project.schema, "."), matcherOf(project.documents, ".")];
    matchers.set(project, (file) => isSchema(file) || isDocument(file));
  }
  return matchers.get(project)!(file);
}
