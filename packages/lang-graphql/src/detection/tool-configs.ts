import path from "node:path";
import { parseYaml } from "../project/graphql-config/files.js";
import { objectLiteralsIn } from "./literals.js";
import type { Repository } from "./repository.js";

/** A schema and its documents, as a tool's config names them. Patterns start at the top of the repository. */
export interface ToolProject {
  /** Missing if a part of it is a URL, or is computed. */
  schema?: string[];
  /** Whether it is served on this machine, and so most likely by another package of the repository. */
  isOnLocalhost: boolean;
  /** Empty for a server, whose config names only its schema. */
  documents: string[];
}

type Fields = Record<string, unknown>;
/** The same, with the values that the config has. */
type Named = { schema: unknown[]; documents: unknown[] };
type Reader = (config: Fields) => Named[];

const CODE = ["ts", "mts", "cts", "js", "mjs", "cjs"];
const DATA = ["json", "yml", "yaml"];
const LOCALHOST = /^https?:\/\/(?:localhost|127\.0\.0\.1)(?:[:/]|$)/;
const EVERYTHING = "**";

const READERS: [files: string[], read: Reader][] = [
  [withExtensions("relay.config", ["json", ...CODE]), relay],
  [[...withExtensions("codegen", [...DATA, ...CODE]), ...withExtensions("codegen.config", CODE)], codegen],
  [withExtensions("apollo.config", [...DATA, ...CODE]), apollo],
  [["tsconfig.json", "tsconfig.app.json"], tada],
  [["package.json"], (manifest) => [...relay(fieldsOf(manifest.relay)), ...codegen(fieldsOf(manifest.codegen))]],
];

/** The projects of the configs in one folder. A config that is code is read as text, and never run. */
export function toolProjectsIn(repository: Repository, folder: string): ToolProject[] {
  return repository.memo(`tools:${folder}`, (repository) =>
    READERS.flatMap(([names, read]) =>
      names
        .flatMap((name) => valuesIn(name, repository.read(path.posix.join(folder, name))))
        .flatMap((value) => read(fieldsOf(value)))
        .filter(({ schema }) => schema.length > 0)
        .map(({ schema, documents }) => ({
          schema: schema.every(isLocal) ? schema.map((pattern) => from(folder, pattern)) : undefined,
          isOnLocalhost: schema.some((pointer) => typeof pointer === "string" && LOCALHOST.test(pointer)),
          documents: documents.map((pattern) => from(folder, isLocal(pattern) ? pattern : EVERYTHING)),
        })),
    ),
  );
}

function valuesIn(name: string, text: string): unknown[] {
  if (!/schema|service/i.test(text)) return [];
  if (!/\.ya?ml$/.test(name)) return objectLiteralsIn(text);
  try {
    return [parseYaml(name, text)];
  } catch {
    // The tool that owns a broken config reports it.
    return [];
  }
}

function relay(config: Fields): Named[] {
  const within = (folders: unknown[], glob: string): unknown[] =>
    folders.map((folder) => (typeof folder === "string" ? path.posix.join(folder, glob) : null));
  const sdlOf = (entry: unknown): unknown[] =>
    typeof entry === "string" && /\.(?:graphql|gql)$/.test(entry) ? [entry] : within([entry], "**/*.{graphql,gql}");
  const projects = Object.entries(fieldsOf(config.projects));
  const schemaOf = ({ schema, schemaDir, schemaExtensions }: Fields): unknown[] => [
    ...listOf(schema),
    ...[...listOf(schemaDir), ...listOf(schemaExtensions)].flatMap(sdlOf),
  ];
  if (projects.length === 0) {
    return [{ schema: schemaOf(config), documents: within(listOf(config.src ?? "."), EVERYTHING) }];
  }
  const root = typeof config.root === "string" ? config.root : ".";
  const fromRoot = (patterns: unknown[]): unknown[] => patterns.map((one) => (isLocal(one) ? from(root, one) : null));
  return projects.map(([name, project]) => {
    const sources = Object.entries(fieldsOf(config.sources)).filter(([, owners]) => listOf(owners).includes(name));
    const folders = sources.map(([folder]) => folder);
    return { schema: fromRoot(schemaOf(fieldsOf(project))), documents: fromRoot(within(folders, EVERYTHING)) };
  });
}

/** An output adds its own schema and documents to those at the top. */
function codegen(config: Fields): Named[] {
  const outputs = Object.entries(fieldsOf(config.generates)).map(([file, output]) => {
    const { schema, documents, plugins = output } = fieldsOf(output);
    return {
      schema: [config.schema, schema].flatMap(pointersOf),
      documents: [config.documents, documents].flatMap(pointersOf),
      copy: pointersOf(plugins).some((name) => name === "schema-ast" || name === "introspection") ? file : undefined,
    };
  });
  if (outputs.length === 0) return [{ schema: pointersOf(config.schema), documents: pointersOf(config.documents) }];
  return outputs.map(({ schema, documents }) => {
    if (schema.every(isLocal)) return { schema, documents };
    // Two computed values may differ, so they match only if they are the one at the top.
    const isSame = (other: unknown[]): boolean =>
      JSON.stringify(other) === JSON.stringify(schema) && (config.schema !== undefined || !schema.includes(null));
    const copy = outputs.find((other) => other.copy && isSame(other.schema))?.copy;
    return { schema: copy ? [copy] : schema, documents };
  });
}

function apollo({ client, service }: Fields): Named[] {
  if (client === undefined) return [{ schema: listOf(fieldsOf(service).localSchemaFile), documents: [] }];
  const { service: used, includes = "src/**", excludes } = fieldsOf(client);
  const excluded = listOf(excludes).filter(isLocal);
  return [
    {
      schema: listOf(fieldsOf(used).localSchemaFile ?? fieldsOf(used).url ?? null),
      documents: [...listOf(includes), ...excluded.map((pattern) => `!${pattern}`)],
    },
  ];
}

/** gql.tada and GraphQLSP are plugins of TypeScript. With several schemas, a file's imports choose among them. */
function tada({ compilerOptions }: Fields): Named[] {
  return listOf(fieldsOf(compilerOptions).plugins)
    .map(fieldsOf)
    .filter(({ name }) => name === "gql.tada/ts-plugin" || name === "@0no-co/graphqlsp")
    .flatMap((plugin) => listOf(plugin.schemas ?? plugin).map(fieldsOf))
    .map(({ schema }) => ({ schema: listOf(schema), documents: [EVERYTHING] }));
}

/** An object has pointers as its keys. */
function pointersOf(value: unknown): unknown[] {
  return listOf(value).flatMap((item): unknown[] => (item && typeof item === "object" ? Object.keys(item) : [item]));
}

/** Not a URL, a variable, a computed key or GraphQL text. */
function isLocal(pointer: unknown): pointer is string {
  return typeof pointer === "string" && /^[^:\n]+$/.test(pointer) && !/\$\{|^\[$|^\//.test(pointer);
}

function from(folder: string, pattern: string): string {
  return pattern.startsWith("!") ? `!${from(folder, pattern.slice(1))}` : path.posix.join(folder, pattern);
}

function listOf(value: unknown): unknown[] {
  return value === undefined ? [] : [value].flat();
}

function fieldsOf(value: unknown): Fields {
  return value && typeof value === "object" ? (value as Fields) : {};
}

function withExtensions(name: string, extensions: string[]): string[] {
  return extensions.map((extension) => `${name}.${extension}`);
}
