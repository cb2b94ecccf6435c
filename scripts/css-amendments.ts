/** Forms that the specifications have, or had, and that css-tree's grammars lack. Each is one more alternative. */
import type { Grammars } from "../packages/lang-css/src/facts/types.js";

type Alternatives = Readonly<Record<string, string>>;

const TYPES: Alternatives = {
  "image-set-option": "<image> | <string>",
  "calc-size()": "calc-size( <any-value> )",
  "color-mix()": "color-mix( [ <color-interpolation-method> , ]? [ <color> && <percentage>? ]# )",
  "color()": "color( from <any-value> )",
  "circle()": "circle( <length-percentage> [ at <position> ]? )",
  "basic-shape": "shape( <any-value> )",
  "visual-box": "text | border-area",
  // The grammar of selectors is older than nesting.
  "scope-start": "<any-value>",
  "scope-end": "<any-value>",
};

const PROPERTIES: Alternatives = {
  "container-type": "[ size | inline-size ] || scroll-state || anchored",
  "grid-template-columns": "masonry",
  "grid-template-rows": "masonry",
  "outline-color": "invert",
  "pointer-events": "bounding-box",
  "user-select": "contain",
  "app-region": "drag | no-drag | none",
  // CSS 2 and SVG 1.1
  speak: "normal | none | spell-out",
  "enable-background": "accumulate | new <number>{0,4}",
  ...Object.fromEntries(["cx", "cy", "r", "rx", "ry", "x", "y"].map((name) => [name, "<number>"])),
};

const FONT_FACE: Alternatives = {
  "font-language-override": "<'font-language-override'>",
  "font-named-instance": "auto | <string>",
  "font-stretch": "auto",
  "font-style": "auto",
  "font-variant": "<'font-variant'>",
  "font-weight": "auto",
  "font-width": "auto | <'font-stretch'>{1,2}",
};

export function amended({ types, properties, atrules }: Grammars): Grammars {
  const fontFace = { prelude: null, descriptors: merged(atrules["font-face"]?.descriptors ?? {}, FONT_FACE) };
  return {
    types: merged(types, TYPES),
    properties: merged(properties, PROPERTIES),
    atrules: { ...atrules, "font-face": fontFace },
  };
}

function merged(grammars: Alternatives, alternatives: Alternatives): Record<string, string> {
  const all = { ...grammars };
  for (const [name, more] of Object.entries(alternatives)) all[name] = all[name] ? `${all[name]} | ${more}` : more;
  return all;
}
