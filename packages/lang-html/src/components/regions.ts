/** The regions of a component besides its program: styles, and the scripts that go to the browser on their own. */
import { type ParseContext, type Region, RegionBuilder } from "@polyglint/core";
import type { Attribute, Element } from "../ast.js";
import type { HtmlOptions } from "../options.js";
import { contentRegion, type Kind, kindOfScript } from "../regions/embedded.js";
import { escapeForRawText } from "../regions/escapes.js";
import { styleAttributeRegion, styleExtensionOf } from "../regions/styles.js";
import { attributeOf } from "../tree/attributes.js";
import type { Framework } from "./manifests.js";
import { MODULE } from "./program/scripts.js";
import { styleBindingsIn } from "./program/vue-styles.js";
import type { Component } from "./syntax/template.js";

export function otherRegions(
  component: Component,
  framework: Framework,
  { wantsRegions }: ParseContext<HtmlOptions>,
): Region[] {
  const regions: (Region | undefined)[] = [];
  let wantsCss: boolean | undefined;
  for (const element of component.getNodesOfType("Element")) {
    const style = element.hasDynamicName ? undefined : attributeOf(element, "style");
    if (style && hasDeclarations(style) && (wantsCss ??= wantsRegions?.(".css") ?? false))
      regions.push(...styleAttributeRegion(component, style));
    // In Vue these two are blocks of the file. The compiler drops those in the template.
    if (framework === "vue" && element.parent.type === "Element") continue;
    const extension = styleExtensionOf(element);
    if (extension && wantsRegions?.(extension)) regions.push(styleRegion(component, element, extension));
    else if (element.name === "script") regions.push(browserScript(component, framework, element));
  }
  return regions.filter((region) => region !== undefined);
}

/** The value is not just code, as in `style={styles}`. */
function hasDeclarations({ quote, hasDynamicValue }: Attribute): boolean {
  return quote !== null || !hasDynamicValue;
}

/** Vue's `v-bind()` is a hole. */
function styleRegion(component: Component, element: Element, extension: string): Region | undefined {
  const bindings = styleBindingsIn(element);
  if (bindings.length === 0) return contentRegion(component, element, { extension });
  const builder = new RegionBuilder(component.text);
  const [start, end] = element.children[0]!.range;
  let at = start;
  for (const { range } of bindings) {
    builder.copy([at, range[0]]).hole(range);
    at = range[1];
  }
  return builder.copy([at, end]).build({ extension, escape: escapeForRawText("style") });
}

function browserScript(component: Component, framework: Framework, element: Element): Region | undefined {
  if (framework !== "astro" && component.parserServices.template.content.includes(element)) return undefined;
  // Astro compiles a script without attributes, and leaves any other as it is.
  const isCompiled = framework === "astro" && element.attributes.length === 0;
  const kind: Kind | undefined = isCompiled ? { ...MODULE, extension: ".ts" } : kindOfScript(element);
  const isUnknown = element.attributes.some(({ hasDynamicName }) => hasDynamicName);
  const region = kind && !isUnknown ? contentRegion(component, element, kind) : undefined;
  if (region?.language !== "js") return region;

  // The page around a component is unknown, and so are its other scripts.
  const variables = attributeOf(element, "define:vars");
  const isClassic = region.options?.sourceType === "script";
  return {
    ...region,
    group: undefined,
    hasUnseenPeers: isClassic || variables !== undefined,
    surroundings: { platform: "browser" },
    // With these variables, Astro wraps the script in a function.
    ...(variables && isClassic && { options: { sourceType: "commonjs" } }),
  };
}
