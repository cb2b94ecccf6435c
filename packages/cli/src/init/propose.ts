import type { Proposal } from "./config-text.js";
import { proposeEnvironments } from "./environments.js";
import { literal } from "./globs.js";
import { proposeGraphQL } from "./graphql.js";
import { CODE, type Survey } from "./survey.js";
import { proposeTemplates } from "./templates.js";

/** The blocks of a config that fits a repository. */
export function propose(survey: Survey): Proposal[] {
  const has = (pattern: RegExp): boolean => survey.named(pattern).length > 0;
  const graphql = proposeGraphQL(survey);
  const templates = proposeTemplates(survey);
  const hasPages = has(/\.html?$/) || templates.length > 0;
  const hasScripts = has(CODE) || hasPages;
  const isPresent = {
    js: hasScripts,
    ts: has(/\.(?:[cm]?ts|tsx)$/),
    graphql: graphql.isUsed,
    html: hasPages || survey.named(CODE).some((file) => /\bhtml`/.test(survey.read(file))),
    json: has(/\.jsonc?$/),
  };
  // A repository that has no code yet gets every language.
  if (!hasScripts && !graphql.isUsed)
    return [{ comment: "Every built-in language.", block: { extends: ["recommended"] } }];

  const presets = Object.entries(isPresent).flatMap(([name, is]) => (is ? `${name}/recommended` : []));
  const ignores = [
    ...survey.builtFolders.map((folder) => `${literal(folder)}/**`),
    ...(has(/\.min\.js$/) ? ["**/*.min.js"] : []),
  ];
  return [
    ...(ignores.length > 0
      ? [{ comment: "Built or copied code. What git ignores is left out too.", block: { ignores } }]
      : []),
    { comment: "The languages of this repository.", block: { extends: presets } },
    ...(hasScripts ? proposeEnvironments(survey) : []),
    ...graphql.proposals,
    ...templates,
  ];
}
