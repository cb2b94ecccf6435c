import { isTypeDefinitionNode, isTypeExtensionNode, Kind, type TypeNode } from "graphql";
import { parseFile } from "../project/documents.js";
import { CODE_FILE, isTestFile, SDL_FILE, type Repository } from "./repository.js";

/** A file with type definitions: a schema, or a part of one. */
export interface Piece {
  file: string;
  /** Whether it defines the root of a schema, which an extension does not. */
  isRoot: boolean;
}

const EMBEDDED = /(?:\b(?:gql|graphql)\(?\s*`|\/\*\s*GraphQL\s*\*\/\s*`|`\s*#graphql)((?:\\[^]|[^`\\])*)/gi;
const INTROSPECTION_FILE = /(?:schema|introspection)[^/]*\.json$/i;
const ROOT_TYPE = /^[ \t]*(?:type +Query\b|schema *[{@])/m;
const MERGED_TYPES = new Set(["Query", "Mutation", "Subscription"]);

export const TYPE_DEFINITION =
  /^[ \t]*(?:extend +\w+ +[\w@]|(?:type|interface|input|enum|union) +\w+\s*(?:[{=@]|implements\b)|type +(?:Query|Mutation)\b|scalar +\w|schema *[{@]|directive +@)/m;

/** The GraphQL of a file. Templates are found by their look, which is much cheaper than parsing the code. */
export function graphqlIn(repository: Repository, file: string): string {
  if (SDL_FILE.test(file)) return repository.read(file);
  if (!CODE_FILE.test(file)) return "";
  return Array.from(repository.read(file).matchAll(EMBEDDED), ([, text]) => text).join("\n");
}

export function isIntrospection(file: string): boolean {
  return INTROSPECTION_FILE.test(file);
}

export function piecesAmong(repository: Repository, files: readonly string[]): Piece[] {
  return files.flatMap((file) => {
    if (isTestFile(file)) return [];
    if (isIntrospection(file)) {
      // Clients also keep shortened results, which list only the members of unions or lack arguments.
      const text = repository.read(file);
      return ['"__schema"', '"queryType"', '"inputFields"'].every((key) => text.includes(key))
        ? { file, isRoot: true }
        : [];
    }
    const text = graphqlIn(repository, file);
    return TYPE_DEFINITION.test(text) ? { file, isRoot: ROOT_TYPE.test(text) } : [];
  });
}

/**
 * What one schema defines only once: each `Type` with its kind, and each `Type.field` with its type and arguments. Any
 * module of a schema may define `Query` and scalars again.
 */
export function membersOf(repository: Repository, file: string): Record<string, string> {
  return repository.memo(`members:${file}`, (repository) => {
    const text = graphqlIn(repository, file).replace(/\$\{[^}]*\}|\\`/g, "");
    const members: Record<string, string> = {};
    for (const node of parseFile(file, text).documents.flatMap(({ ast }) => ast.definitions)) {
      if (!isTypeDefinitionNode(node) && !isTypeExtensionNode(node)) continue;
      const type = node.name.value;
      if (isTypeDefinitionNode(node) && node.kind !== Kind.SCALAR_TYPE_DEFINITION && !MERGED_TYPES.has(type)) {
        members[type] = node.kind;
      }
      for (const field of ("fields" in node && node.fields) || []) {
        const takes = ("arguments" in field && field.arguments) || [];
        const parts = takes.map((argument) => `${argument.name.value}: ${textOf(argument.type)}`);
        members[`${type}.${field.name.value}`] = `${parts.sort().join()} ${textOf(field.type)}`;
      }
    }
    return members;
  });
}

function textOf(type: TypeNode): string {
  if (type.kind === Kind.NAMED_TYPE) return type.name.value;
  return type.kind === Kind.LIST_TYPE ? `[${textOf(type.type)}]` : `${textOf(type.type)}!`;
}
