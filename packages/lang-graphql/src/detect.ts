import type { Detection, Survey } from "@polyglint/core";

const CODE = /\.(?:[cm]?[jt]s|[jt]sx)$/;
const GRAPHQL_FILE = /\.(?:graphqls?|gql)$/;
const GRAPHQL_CONFIG = /(?:^|\/)(?:graphql\.config\.\w+|\.graphqlrc(?:\.\w+)?)$/;
const INTROSPECTION_FILE = /(?:schema|introspection)[^/]*\.json$/i;
const TEST_FILE = /\.(?:test|spec)\.|(?:^|\/)(?:tests?|__tests__|fixtures|__fixtures__)\//;

const EMBEDDED = /(?:\b(?:gql|graphql)\(?\s*`|\/\*\s*GraphQL\s*\*\/\s*`|`\s*#graphql)([^`]*)/gi;
const TYPE_DEFINITION =
  /^[ \t]*(?:extend )?(?:(?:type|interface|input|enum|union) +\w+ *(?:[{=@]|implements\b)|scalar +\w|schema *[{@]|directive +@)/m;
const OPERATION = /^[ \t]*(?:(?:query|mutation|subscription)(?: +\w+)? *[({@]|fragment +\w+ +on\b|\{)/m;
const ROOT_TYPE = /^[ \t]*(?:type +Query\b|schema *\{)/m;

const MOST_LISTED = 5;

interface Finds {
  schema: string[];
  documents: string[];
  /** The files that define a root of a schema. */
  roots: string[];
}

/** Points to the schema and the documents. There are no proposals where graphql-config does that already. */
export function detect(survey: Survey): Detection {
  const { schema, documents, roots } = find(survey);
  const use = schema.length + documents.length + survey.named(GRAPHQL_FILE).length > 0 ? "code" : "none";
  const isConfigured = survey.named(GRAPHQL_CONFIG).length > 0 || survey.manifests().some(({ graphql }) => graphql);
  if (isConfigured || schema.length === 0) return { use };

  const options = (schemaFiles: string[], documentFiles: string[]): Record<string, string[]> => ({
    schema: schemaFiles.length > MOST_LISTED ? survey.globsFor(schemaFiles) : schemaFiles,
    ...(documentFiles.length > 0 && { documents: survey.globsFor(documentFiles) }),
  });
  const homes = [...new Set(roots.map((file) => survey.packageOf(file)))];
  if (homes.length <= 1) {
    const block = { languageOptions: options(schema, documents) };
    return { use, proposals: [{ comment: "GraphQL operations are checked against this schema.", block }] };
  }
  // The top's block comes first, so that those of the packages override it.
  const proposals = homes
    .sort((a, b) => Number(b === ".") - Number(a === ".") || a.length - b.length)
    .map((home) => {
      const within = (files: string[]): string[] => files.filter((file) => survey.packageOf(file) === home);
      const files = [home === "." ? "**" : `${survey.literal(home)}/**`];
      const block = { files, languageOptions: options(within(schema), within(documents)) };
      return { comment: "One of several GraphQL schemas. Add the files of its clients.", block };
    });
  return { use, proposals };
}

function find(survey: Survey): Finds {
  const finds: Finds = { schema: [], documents: [], roots: [] };
  const introspections: string[] = [];
  for (const file of survey.filesWithIgnored) {
    if (INTROSPECTION_FILE.test(file) && /"__schema"\s*:/.test(survey.read(file))) introspections.push(file);
    const text = graphqlIn(file, survey);
    if (!TYPE_DEFINITION.test(text)) {
      if (OPERATION.test(text)) finds.documents.push(file);
    } else if (!TEST_FILE.test(file)) {
      finds.schema.push(file);
      if (ROOT_TYPE.test(text)) finds.roots.push(file);
    }
  }
  // An introspection result beside SDL is a copy of it.
  const [introspection] = introspections;
  return finds.roots.length === 0 && introspection ? { ...finds, schema: [introspection] } : finds;
}

function graphqlIn(file: string, survey: Survey): string {
  if (GRAPHQL_FILE.test(file)) return survey.read(file);
  return CODE.test(file) ? Array.from(survey.read(file).matchAll(EMBEDDED), ([, text]) => text).join("\n") : "";
}
