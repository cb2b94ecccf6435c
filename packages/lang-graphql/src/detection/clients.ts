import type { Project } from "@polyglint/core";
import path from "node:path";

/** `generated` stands for the frameworks that make up the schema, and fragments too, while they build. */
const PACKAGES = {
  relay: /^(?:react-relay|relay-runtime|relay-compiler|babel-plugin-relay|relay-hooks)$/,
  "apollo-client":
    /^(?:@apollo\/(?:client|react-)|apollo-(?:client|boost|angular)$|(?:react|vue)-apollo$|@vue\/apollo-|@nuxtjs\/apollo$)/,
  "apollo-rest": /^apollo-link-rest$/,
  urql: /^(?:urql$|@urql\/)/,
  "gql.tada": /^gql\.tada$/,
  codegen: /^@graphql-codegen\/(?:cli|client-preset)$/,
  generated: /^(?:gatsby|gridsome|houdini)$/,
};

export type Client = keyof typeof PACKAGES;

/** The clients that the manifests above a folder depend on. A workspace may list them at its top. */
export function clientsOf(project: Project, folder: string): Client[] {
  const find = (project: Project): Client[] => {
    const parent = path.dirname(folder);
    const names = dependenciesIn(project.readFile(path.join(folder, "package.json")) ?? "{}");
    const own = (Object.keys(PACKAGES) as Client[]).filter((key) => names.some((name) => PACKAGES[key].test(name)));
    return [...new Set([...own, ...(parent === folder ? [] : clientsOf(project, parent))])];
  };
  return project.memo(`graphql:clients:${folder}`, find, String);
}

function dependenciesIn(text: string): string[] {
  try {
    const { dependencies, devDependencies, peerDependencies } = JSON.parse(text) as Record<string, object | undefined>;
    return Object.keys({ ...dependencies, ...devDependencies, ...peerDependencies });
  } catch {
    // A broken package.json is for the JSON language to report.
    return [];
  }
}
