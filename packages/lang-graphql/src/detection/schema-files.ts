import path from "node:path";
import { isIntrospection, membersOf, piecesAmong, type Piece } from "./pieces.js";
import { CODE_FILE, foldersFrom, isUnder, packageOf, type Repository } from "./repository.js";

/** The files of one schema. It is empty where there are several schemas to choose from, and missing where none. */
export type SchemaFiles = string[] | undefined;

/** Only code under such a name is read to learn whether a package has a schema at all. */
const LIKELY_CODE = /schema|type-?defs|sdl|(?:^|\/)(?:types|index|server|app|main|graphql)\.\w+$/i;
const EXAMPLE = /^(?:.*\/)?(?:examples?|samples?|demos?|templates?|starters?|benchmarks?|docs?)(?:\/[^/]+)?(?=\/)/;

/** The schema nearest to a folder in its own package, with all the pieces further out that fit together with it. */
export function schemaInPackage(repository: Repository, folder: string): SchemaFiles {
  return repository.memo(`schema-in-package:${folder}`, (repository) => {
    const home = packageOf(repository, folder);
    const pieces = piecesOfPackage(repository, home).filter((piece) => serves(piece, folder));
    const folders = foldersFrom(folder);
    let found: SchemaFiles;
    for (const outer of folders.slice(0, folders.indexOf(home) + 1)) {
      const within = pieces.filter(({ file }) => isUnder(outer, file));
      const joined = join(repository, within);
      // An introspection result that is nearer than any SDL need not be a copy of that SDL.
      if (joined?.length === 0 || found?.some(isIntrospection)) return found ?? wholeOf(repository, within);
      found = joined;
    }
    return found;
  });
}

/** The schema of the nearest other package, for a client that is kept beside its server. */
export function schemaBesidePackage(repository: Repository, home: string): SchemaFiles {
  return repository.memo(`schema-beside-package:${home}`, (repository) => {
    for (const outer of foldersFrom(home)) {
      const schemas = packagesUnder(repository, outer)
        .map((other) => piecesOfPackage(repository, other).filter((piece) => serves(piece, home)))
        .filter((pieces) => pieces.some(({ isRoot }) => isRoot));
      const [pieces, other] = schemas;
      if (other) return [];
      const joined = pieces && join(repository, pieces);
      if (joined) return joined.length > 0 ? joined : wholeOf(repository, pieces);
    }
    return undefined;
  });
}

function packagesUnder(repository: Repository, folder: string): string[] {
  return repository.memo(`packages:${folder}`, (repository) => {
    const manifests = repository.list(folder).filter((file) => file.endsWith("/package.json"));
    return [...(folder === "." ? ["."] : []), ...manifests.map((file) => path.posix.dirname(file))];
  });
}

/** The files of a package, without those of the packages inside it. */
export function filesOfPackage(repository: Repository, home: string): string[] {
  const inner = packagesUnder(repository, home).filter((folder) => folder !== home);
  return repository.list(home).filter((file) => !inner.some((folder) => isUnder(folder, file)));
}

/** Definitions in code count only where no file holds a schema. */
function piecesOfPackage(repository: Repository, home: string): Piece[] {
  return repository.memo(`pieces:${home}`, (repository) => {
    const files = filesOfPackage(repository, home);
    const code = files.filter((file) => CODE_FILE.test(file));
    const data = files.filter((file) => !CODE_FILE.test(file));
    const pieces = piecesAmong(repository, data);
    if (pieces.some(({ isRoot }) => isRoot)) return pieces;
    const likely = code.filter((file) => LIKELY_CODE.test(file));
    return piecesAmong(repository, likely).length > 0 ? [...pieces, ...piecesAmong(repository, code)] : pieces;
  });
}

/** The schema of an example is no schema for the code outside that example. */
function serves({ file }: Piece, folder: string): boolean {
  return isUnder(EXAMPLE.exec(file)?.[0] ?? ".", `${folder}/`);
}

/** Pieces make one schema if no two define the same thing. */
function join(repository: Repository, pieces: readonly Piece[]): SchemaFiles {
  const roots = pieces.filter(({ isRoot }) => isRoot).map(({ file }) => file);
  if (roots.length === 0) return undefined;
  if (roots.every(isIntrospection)) return roots.length === 1 ? roots : [];
  const files = definitionFiles(pieces);
  if (files.length === 1) return files;
  return repository.memo(`join:${files.join("\n")}`, (repository) => {
    const names = files.flatMap((file) => Object.keys(membersOf(repository, file)));
    return new Set(names).size === names.length ? files : [];
  });
}

/** Of pieces that define the same things, the one that has all the others in it, as a printed schema does. */
function wholeOf(repository: Repository, pieces: readonly Piece[]): string[] {
  const files = definitionFiles(pieces);
  return repository.memo(`whole:${files.join("\n")}`, (repository) => {
    const members = files.map((file) => Object.entries(membersOf(repository, file)).map(String));
    const distinct = new Set(members.flat()).size;
    return files.filter((_, index) => members[index]!.length === distinct).slice(0, 1);
  });
}

/** An introspection result beside SDL is a copy of it. */
function definitionFiles(pieces: readonly Piece[]): string[] {
  return pieces.map(({ file }) => file).filter((file) => !isIntrospection(file));
}
