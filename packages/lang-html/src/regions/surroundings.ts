import type { Region, SourceCode } from "@polyglint/core";
import type { HtmlSyntax } from "../ast.js";
import { mayHave, staticValueOf } from "../tree/attributes.js";
import { codeLeftOut } from "./region-text.js";

type Surroundings = NonNullable<Region["surroundings"]>;

/** A handler's scope has the members of its element, its form and the document. These are the ones in common use. */
const HANDLER_NAMES =
  "checked classList elements files form options reset select selectedIndex style submit value valueAsNumber".split(
    " ",
  );
const NAMED_ON_WINDOW = new Set(["embed", "form", "iframe", "img", "object"]);
const INCLUDE = /^\{\{~?>|^\W*(?:php\W+)?(?:extends|include|partial|render)\b/;

/** What a page gives its scripts and its event attributes, besides each other's declarations. */
export function surroundingsOf(sourceCode: SourceCode<HtmlSyntax>): { script: Surroundings; handler: Surroundings } {
  const onWindow = new Set<string>();
  const controls: string[] = [];
  const unparsed = codeLeftOut(sourceCode);
  for (const element of sourceCode.getNodesOfType("Element")) {
    const [id, name, href] = ["id", "name", "href"].map((attribute) => staticValueOf(element, attribute));
    if (id) onWindow.add(id);
    if (name && NAMED_ON_WINDOW.has(element.name)) onWindow.add(name);
    else if (name) controls.push(name);
    if (href && /^\s*javascript:/i.test(href)) unparsed.push(href.slice(href.indexOf(":")));
  }
  const script = { platform: "browser", names: onWindow, unparsedCode: unparsed.join("\n") };
  return { script, handler: { ...script, names: new Set([...onWindow, ...controls, ...HANDLER_NAMES]) } };
}

/** Whether scripts come from other files, by `src` or with another template. */
export function loadsScripts(sourceCode: SourceCode<HtmlSyntax>): boolean {
  return (
    sourceCode.parserServices.holes.traits.isOnServer ||
    sourceCode.getNodesOfType("Element").some((element) => element.name === "script" && mayHave(element, "src")) ||
    sourceCode.parserServices.holes.all.some(({ range }) => INCLUDE.test(sourceCode.text.slice(...range)))
  );
}
