import type { ParseContext, Region } from "@polyglint/core";
import type { Node, TemplateLiteral } from "../ast/index.js";
import type { SourceCode } from "../define-rule.js";
import { previousTokenEnd } from "../helpers/text/scan.js";
import { unwrap } from "../helpers/syntax/wrappers.js";
import type { JsOptions } from "../options.js";
import { templateRegion } from "./template-region.js";

type Guest = "graphql" | "html";

const MARKER = /#graphql|(?:graphql|html)\s*\*\//i;

export function mayEmbed(text: string, { graphqlTags, htmlTags }: JsOptions): boolean {
  const isMentioned = (tag: string): boolean => text.includes(tag.slice(tag.lastIndexOf(".") + 1));
  return text.includes("`") && (graphqlTags.some(isMentioned) || htmlTags.some(isMentioned) || MARKER.test(text));
}

/** The templates that hold GraphQL or HTML, in source order. */
export function embeddedRegions(sourceCode: SourceCode, { options }: ParseContext<JsOptions>): Region[] {
  if (!mayEmbed(sourceCode.text, options)) return [];
  return sourceCode.getNodesOfType("TemplateLiteral").flatMap((template) => {
    const language = languageOf(sourceCode, template, options);
    return (language && templateRegion(sourceCode, template, { language, extension: `.${language}` })) ?? [];
  });
}

function languageOf(sourceCode: SourceCode, template: TemplateLiteral, options: JsOptions): Guest | undefined {
  const { parent } = template;
  if (parent.type === "TSLiteralType") return undefined;
  if (parent.type === "TaggedTemplateExpression") {
    // A tag may come from a namespace, as `Apollo.gql` does.
    const path = pathOf(parent.tag);
    const isTag = (name: string): boolean => path === name || path.endsWith(`.${name}`);
    return options.graphqlTags.some(isTag) ? "graphql" : options.htmlTags.some(isTag) ? "html" : undefined;
  }
  // A method such as `octokit.graphql()` speaks to another schema than the project's, so a callee must match in full.
  const isFirstArgument = parent.type === "CallExpression" && parent.arguments[0] === template;
  if (isFirstArgument && options.graphqlTags.includes(pathOf(parent.callee))) return "graphql";
  if (/^\s*#graphql(?!\S)/.test(template.quasis[0]!.value.raw)) return "graphql";
  return languageInComment(sourceCode, template.range[0]);
}

/** `Relay.QL` for that member, with an empty part for what is not a name. */
function pathOf(expression: Node): string {
  let path = "";
  let node = unwrap(expression);
  for (; node.type === "MemberExpression" && !node.computed; node = unwrap(node.object))
    path = `.${node.property.name}${path}`;
  return node.type === "Identifier" ? node.name + path : path;
}

function languageInComment(sourceCode: SourceCode, start: number): Guest | undefined {
  const gap = sourceCode.text.slice(previousTokenEnd(sourceCode, start), start);
  const name = /\/\*+\s*(graphql|html)\s*\*\/\s*$/i.exec(gap)?.[1]?.toLowerCase();
  return name === "graphql" || name === "html" ? name : undefined;
}
