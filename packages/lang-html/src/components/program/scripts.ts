import type { Range, Region } from "@polyglint/core";
import type { Element } from "../../ast.js";
import { attributeOf, keywordOf } from "../../tree/attributes.js";
import { CodeScanner } from "../syntax/code-scanner.js";
import type { Component } from "../syntax/template.js";
import { isVariableName } from "./names.js";
import { Program } from "./program.js";

export interface Script {
  element: Element;
  range: Range;
  code: string;
  /** There is none for another language than JavaScript and TypeScript. */
  extension: string | undefined;
}

type Surroundings = NonNullable<Region["surroundings"]>;

export const MODULE = { language: "js", options: { sourceType: "module" } };

const EXTENSIONS = new Map([
  ...["js", "jsx", "javascript", "babel", "ecmascript-6", "module"].map((name) => [name, ".js"] as const),
  ...["ts", "typescript"].map((name) => [name, ".ts"] as const),
  ["tsx", ".tsx"],
]);
const DECLARES = /^(?:import|const|let|var|function|class)$/;

/** The `<script>` elements at the top level of a component. One with `src` has its code elsewhere. */
export function scriptsOf({ text, parserServices }: Component): Script[] {
  return parserServices.template.content.flatMap((element) => {
    if (element.type !== "Element" || element.name !== "script") return [];
    const range = element.children[0]?.range ?? [element.range[1], element.range[1]];
    const lang = keywordOf(element, "lang") || keywordOf(element, "type")?.replace(/^\w+\//, "") || "js";
    const extension = attributeOf(element, "src") ? undefined : EXTENSIONS.get(lang);
    return { element, range, code: text.slice(...range), extension };
  });
}

/** The extension of the program that joins scripts. */
export function extensionOf(scripts: readonly Script[]): string {
  return [".tsx", ".ts"].find((each) => scripts.some(({ extension }) => extension === each)) ?? ".js";
}

/**
 * The script that runs once for the module stands apart from the one that runs for each instance if both declare the
 * same name. The frameworks allow that, but one module would not.
 */
export function declareSameName(first: Script, second: Script): boolean {
  const names = topLevelNames(first.code);
  return [...topLevelNames(second.code)].some((name) => names.has(name));
}

/** The region of a script that is not in the component's program. `otherCode` may use and declare its names. */
export function regionApart(component: Component, script: Script, surroundings: Surroundings): Region {
  const program = new Program(component);
  program.script(script.range);
  const unparsedCode = component.text.slice(0, script.range[0]) + component.text.slice(script.range[1]);
  return program.build({ ...MODULE, extension: script.extension!, surroundings: { ...surroundings, unparsedCode } });
}

/** What declarations bind before their `=`, `(` or `from`. Keys of patterns and names of types come along. */
function topLevelNames(code: string): Set<string> {
  const names = new Set<string>();
  const scanner = new CodeScanner(code, [0, code.length]);
  let keyword: string | undefined;
  let isInAnnotation = false;
  for (let token; (token = scanner.next());) {
    const isTop = scanner.depth === 0;
    if (isTop && DECLARES.test(token)) [keyword, isInAnnotation] = [token, false];
    else if (isTop && /^(?:[=(;<'"]|from|extends)$/.test(token)) keyword = undefined;
    else if (isTop && (token === ":" || (token === "{" && keyword === "class"))) isInAnnotation = true;
    else if (keyword && !isInAnnotation && isVariableName(token) && !/^(?:as|type)$/.test(token)) names.add(token);
  }
  return names;
}
