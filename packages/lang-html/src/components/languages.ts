import { defineLanguage, type Language, type Region } from "@polyglint/core";
import { visitorKeys } from "../ast.js";
import type { HtmlOptions } from "../options.js";
import { Holes, type Traits } from "../syntax/holes.js";
import { tokensOf } from "../syntax/tokens.js";
import { type Framework, manifestOf } from "./manifests.js";
import { astroRegions } from "./program/astro.js";
import { svelteRegions } from "./program/svelte.js";
import { vueRegions } from "./program/vue.js";
import { otherRegions } from "./regions.js";
import { AstroReader } from "./syntax/astro-reader.js";
import type { Reader } from "./syntax/reader.js";
import { SvelteReader } from "./syntax/svelte-reader.js";
import type { Component, ComponentSyntax } from "./syntax/template.js";
import { VueReader } from "./syntax/vue-reader.js";

type ComponentLanguage = Language<HtmlOptions, ComponentSyntax>;

const TRAITS: Traits = { isComponent: true, printsOnlyText: true, selfClosing: "all" };

function componentLanguage(
  framework: Framework,
  FrameworkReader: new (text: string) => Reader,
  programOf: (component: Component) => Region[],
): ComponentLanguage {
  return defineLanguage<HtmlOptions, ComponentSyntax>({
    ...manifestOf(framework),
    parse(text) {
      const { document, comments, holes, faults, strayEndTags, template } = new FrameworkReader(text).read();
      return {
        ast: document,
        visitorKeys,
        comments,
        tokens: () => tokensOf(text, document, strayEndTags),
        services: { holes: new Holes(holes, TRAITS), faults, strayEndTags, template },
      };
    },
    embedded: (component, context) => [...programOf(component), ...otherRegions(component, framework, context)],
  });
}

export const componentLanguages: Readonly<Record<Framework, ComponentLanguage>> = {
  vue: componentLanguage("vue", VueReader, vueRegions),
  svelte: componentLanguage("svelte", SvelteReader, svelteRegions),
  astro: componentLanguage("astro", AstroReader, astroRegions),
};
