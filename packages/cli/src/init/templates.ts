import path from "node:path";
import type { Proposal } from "./config-text.js";
import { globsFor } from "./globs.js";
import type { Survey } from "./survey.js";

const TEMPLATE_FILE = /\.(?:njk|hbs|handlebars|mustache|ejs|erb|liquid|twig|jinja2?|j2|gohtml)$/;
const MARKUP = /<\/(?:html|head|body|div|p|a|span|ul|li|h[1-6]|form|table|section|button)>/i;
const TEMPLATE_TAG = /\{\{|\{%|<%/;

/** Finds the pages that a server fills in. */
export function proposeTemplates(survey: Survey): Proposal[] {
  // The same engines also write mail, YAML and code.
  const templates = survey
    .named(TEMPLATE_FILE)
    .filter((file) => !/^\.(?:ya?ml|json|[jt]sx?|txt|text|md|xml)$/.test(path.extname(path.parse(file).name)))
    .filter((file) => MARKUP.test(survey.read(file)));
  const pages = survey.named(/\.html?$/).filter((file) => TEMPLATE_TAG.test(survey.read(file)));
  if (templates.length + pages.length === 0) return [];
  const files = globsFor([...templates, ...pages], survey);
  return [
    {
      comment: "Templates, in which {{ }}, {% %} and <% %> may stand for anything.",
      block: { files, language: "html", languageOptions: { templateSyntax: true } },
    },
  ];
}
