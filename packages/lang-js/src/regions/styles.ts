/** The templates of styled-components, Emotion, Lit, Linaria and the like. */
import type { Node, TemplateLiteral } from "../ast/index.js";
import type { SourceCode } from "../define-rule.js";
import { unwrap } from "../helpers/syntax/wrappers.js";
import { previousTokenEnd } from "../helpers/text/scan.js";

type CssContext = "declarations" | "keyframes";

const TAGS = new Map<string, CssContext>([
  ["css", "declarations"],
  ["styled", "declarations"],
  ["createGlobalStyle", "declarations"],
  ["injectGlobal", "declarations"],
  ["keyframes", "keyframes"],
]);
/** `css` alone is no sign, as it ends the name of each imported style sheet. */
const MENTION = /styled|createGlobalStyle|injectGlobal|(?:css|keyframes)(?:\s*[`<]|\s*\*\/|\.\w+`)/i;
/** Their templates look like CSS, but have other properties or take the names of a theme as values. */
const OTHER_DIALECT =
  /^(?:styled-components\/(?:native|primitives)|@emotion\/(?:native|primitives)|react-native|@xstyled\/.*)$/;

export function mayHoldStyles(text: string): boolean {
  return text.includes("`") && MENTION.test(text);
}

/** What a template holds at its top level, if it is CSS. Declarations may have rules among them. */
export function cssContextOf(sourceCode: SourceCode, template: TemplateLiteral): CssContext | undefined {
  const { parent, range } = template;
  if (parent.type === "TaggedTemplateExpression") {
    const context = contextOfTag(parent.tag);
    return context && !sourceCode.memo(importsOtherDialect) ? context : undefined;
  }
  if (parent.type === "TSLiteralType") return undefined;
  const gap = sourceCode.text.slice(previousTokenEnd(sourceCode, range[0]), range[0]);
  return /\/\*+\s*css\s*\*\/\s*$/i.test(gap) ? "declarations" : undefined;
}

/** The name at the start of a chain decides, as in `styled(Link).attrs(props)`, or that at the end, as in `lit.css`. */
function contextOfTag(tag: Node): CssContext | undefined {
  let node = unwrap(tag);
  const member = node.type === "MemberExpression" && !node.computed ? TAGS.get(node.property.name) : undefined;
  while (node.type === "MemberExpression" || node.type === "CallExpression") {
    node = unwrap(node.type === "MemberExpression" ? node.object : node.callee);
  }
  return member ?? (node.type === "Identifier" ? TAGS.get(node.name) : undefined);
}

function importsOtherDialect(sourceCode: SourceCode): boolean {
  return sourceCode.getNodesOfType("ImportDeclaration").some(({ source }) => OTHER_DIALECT.test(source.value));
}
