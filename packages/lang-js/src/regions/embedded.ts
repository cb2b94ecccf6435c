import type { ParseContext, Region } from "@polyglint/core";
import type { Node, TemplateLiteral } from "../ast/index.js";
import type { SourceCode } from "../define-rule.js";
import { previousTokenEnd } from "../helpers/text/scan.js";
import { unwrap } from "../helpers/syntax/wrappers.js";
import type { JsOptions } from "../options.js";
import { cssContextOf, mayHoldStyles } from "./styles.js";
import { templateRegion } from "./template-region.js";

type Guest = "graphql" | "html";

const MARKER = /#graphql|(?:graphql|html)\s*\*\//i;

export function mayEmbed(text: string, options: JsOptions, isWanted?: (extension: string) => boolean): boolean {
  return mayHoldGuests(text, options) || (mayHoldStyles(text) && isWanted?.(".css") !== false);
}

function mayHoldGuests(text: string, { graphqlTags, htmlTags }: JsOptions): boolean {
  const isMentioned = (tag: string): boolean => text.includes(tag.slice(tag.lastIndexOf(".") + 1));
  return text.includes("`") && (graphqlTags.some(isMentioned) || htmlTags.some(isMentioned) || MARKER.test(text));
}

/** The templates that hold GraphQL, HTML or CSS, in source order. */
export function embeddedRegions(sourceCode: SourceCode, context: ParseContext<JsOptions>): Region[] {
  const { options } = context;
  const hasGuests = mayHoldGuests(sourceCode.text, options);
  const hasStyles = mayHoldStyles(sourceCode.text) && context.wantsRegions?.(".css") === true;
  if (!hasGuests && !hasStyles) return [];
  return sourceCode.getNodesOfType("TemplateLiteral").flatMap((template) => {
    const language = hasGuests ? languageOf(sourceCode, template, options) : undefined;
    if (language) return templateRegion(sourceCode, template, { language, extension: `.${language}` }) ?? [];
    const cssContext = hasStyles ? cssContextOf(sourceCode, template) : undefined;
    return (cssContext && templateRegion(sourceCode, template, { extension: ".css", options: { cssContext } })) ?? [];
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
