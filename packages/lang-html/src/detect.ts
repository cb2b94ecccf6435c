import type { Detection, Proposal, Survey } from "@polyglint/core";
import path from "node:path";

const CODE_FILE = /\.(?:[cm]?[jt]s|[jt]sx)$/;
const TEMPLATE_FILE = /\.(?:njk|hbs|handlebars|mustache|ejs|erb|liquid|twig|jinja2?|j2|gohtml)$/;
const MARKUP = /<\/(?:html|head|body|div|p|a|span|ul|li|h[1-6]|form|table|section|button)>/i;
const TEMPLATE_TAG = /\{\{|\{%|<%/;

export function detect(survey: Survey): Detection {
  const proposals = proposeTemplates(survey);
  if (proposals.length > 0 || survey.named(/\.html?$/).length > 0) return { use: "code", brings: ["js"], proposals };
  return { use: survey.named(CODE_FILE).some((file) => /\bhtml`/.test(survey.read(file))) ? "code" : "none" };
}

/** Finds the pages that a server fills in. */
function proposeTemplates(survey: Survey): Proposal[] {
  // The same engines also write mail, YAML and code.
  const templates = survey
    .named(TEMPLATE_FILE)
    .filter((file) => !/^\.(?:ya?ml|json|[jt]sx?|txt|text|md|xml)$/.test(path.extname(path.parse(file).name)))
    .filter((file) => MARKUP.test(survey.read(file)));
  const pages = survey.named(/\.html?$/).filter((file) => TEMPLATE_TAG.test(survey.read(file)));
  if (templates.length + pages.length === 0) return [];
  const files = survey.globsFor([...templates, ...pages]);
  return [
    {
      comment: "Templates, in which {{ }}, {% %} and <% %> may stand for anything.",
      block: { files, language: "html", languageOptions: { templateSyntax: true } },
    },
  ];
}
