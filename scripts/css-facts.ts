/** Extracts what the CSS rules need from css-tree's grammars and from web-features, which are large and slow to load. */
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import type { Availability, Baseline, FeatureKind, Grammars } from "../packages/lang-css/src/facts/types.js";
import { amended } from "./css-amendments.js";

interface Status {
  baseline: "high" | "low" | false;
  baseline_low_date?: string;
}

interface WebFeatures {
  features: Record<string, { status?: { by_compat_key?: Record<string, Status> } }>;
}

const langCss = path.join(import.meta.dirname, "../packages/lang-css");
const require = createRequire(path.join(langCss, "package.json"));

/** The files whose packages' licences go with the extract. */
export const CSS_DATA_SOURCES = [require.resolve("web-features/data.json")];

/** The compatibility data has one key for each of these groups of units. */
const VIEWPORT_AXES = ["w", "h", "i", "b", "min", "max"];
const UNIT_PREFIXES: Readonly<Record<string, string>> = {
  container_query_length_units: "cq",
  viewport_percentage_units_dynamic: "dv",
  viewport_percentage_units_large: "lv",
  viewport_percentage_units_small: "sv",
};

/** A key with `_` in its last part describes a behaviour, and names nothing that a style sheet could hold. */
const KEYS: [RegExp, FeatureKind][] = [
  [/^css\.properties\.([a-z-]+)$/, "property"],
  [/^css\.properties\.([a-z-]+\.[a-z\d-]+)$/, "value"],
  [/^css\.at-rules\.([a-z-]+)$/, "atRule"],
  [/^css\.at-rules\.media\.([a-z-]+)$/, "mediaCondition"],
  [/^css\.selectors\.([a-z-]+)$/, "selector"],
  [/^css\.types\.length\.(\w+)$/, "unit"],
  [/^css\.types\.(?:(?:color|image|gradient|[a-z]+-function|basic-shape|url)\.)?([a-z\d-]+)$/, "function"],
];

/**
 * Three types have the name of a function. The keywords of `cursor` count as missing on phones, which have no pointer,
 * so nothing fails there.
 */
const IGNORED_KEY = /^css\.(?:types\.(?:color|image|shape)$|properties\.cursor\.)/;

export function writeCssFacts(): void {
  const grammars: Grammars = require("@eslint/css-tree/definition-syntax-data");
  const reader = (name: string, data: object): string =>
    `export const read${name} = (): ${name} => JSON.parse(${JSON.stringify(JSON.stringify(data))});`;
  const lines = [
    "// Written by scripts/css-facts.ts.",
    'import type { Baseline, Grammars } from "./types.js";',
    reader("Grammars", amended(grammars)),
    reader("Baseline", baselineOf(require("web-features/data.json"))),
  ];
  fs.writeFileSync(path.join(langCss, "src/facts/data.generated.ts"), `${lines.join("\n")}\n`);
}

function baselineOf({ features }: WebFeatures): Baseline {
  const baseline: Baseline = {
    property: {},
    value: {},
    atRule: {},
    function: {},
    mediaCondition: {},
    selector: {},
    unit: {},
  };
  const statuses = Object.values(features).flatMap(({ status }) => Object.entries(status?.by_compat_key ?? {}));
  for (const [key, status] of statuses) {
    for (const [pattern, kind] of KEYS) {
      const name = pattern.exec(key.toLowerCase())?.[1]?.replace(".", ": ");
      if (name === undefined || IGNORED_KEY.test(key)) continue;
      const prefix = UNIT_PREFIXES[name];
      for (const each of prefix ? VIEWPORT_AXES.map((axis) => prefix + axis) : [name]) {
        baseline[kind][each] = availabilityOf(status);
      }
    }
  }
  // The data leaves out what no browser has.
  baseline.function.image ??= [null, false];
  return baseline;
}

/** A date may start with `≤`. */
function availabilityOf({ baseline, baseline_low_date: date = "" }: Status): Availability {
  return [baseline ? Number(/\d{4}/.exec(date)?.[0]) : null, baseline === "high"];
}
