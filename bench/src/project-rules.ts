/** The rules that read the whole repository. */
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { copyInput } from "./inputs.js";
import { javascript, type Rules, type Setup, typescript } from "./setups.js";
import { eslint, polyglint, SOURCES, type Tool } from "./tools.js";

const IMPORT_RULES = [
  "no-unresolved",
  "named",
  "default",
  "export",
  "no-cycle",
  "no-self-import",
  "no-duplicates",
  "no-extraneous-dependencies",
];

const ALL_RULES: Rules = {
  ...Object.fromEntries(IMPORT_RULES.map((name) => [`import/${name}`, "error"])),
  "import/no-restricted-paths": [
    "error",
    { zones: [{ target: `${SOURCES}/**/utils/**`, from: `${SOURCES}/**/ui/**` }] },
  ],
  "project/no-broken-links": "error",
  "project/no-unused-exports": "error",
};

const FILES_IN_A_FOLDER = 50;

/** The peer is told of TypeScript's files, which it would otherwise not follow. */
async function cycleSetup(): Promise<Setup> {
  const require = createRequire(import.meta.filename);
  const [plugin, parser] = ["eslint-plugin-import-x", "typescript-eslint"].map((name) =>
    JSON.stringify(require.resolve(name)),
  );
  const block = `(({ createRequire }, load = createRequire(import.meta.url), extensions = [".ts", ".tsx"]) => ({
    plugins: { import: load(${plugin}) },
    languageOptions: { parser: load(${parser}).parser },
    settings: { "import-x/extensions": extensions, "import-x/resolver-next": [load(${plugin}).createNodeResolver({ extensions })] },
  }))(await import("node:module"))`;
  return {
    files: ["**/*.ts", "**/*.tsx"],
    rules: { "no-cycle": "error" },
    polyglint: { prefix: "import/" },
    eslint: { prefix: "import/", block },
  };
}

function stageTypeScript(sources: string): void {
  copyInput("tldraw", /^src\/.*\.tsx?$/, sources);
  copyInput("rxjs", /^src\/.*\.ts$/, sources);
}

function withAllRules(setup: Setup): Setup {
  return { ...setup, rules: { ...setup.rules, ...ALL_RULES } };
}

/** The same run with only the recommended rules. It needs a config file of its own. */
function withoutProjectRules(setup: Setup): Tool {
  const rules = Object.fromEntries(Object.entries(setup.rules).filter(([id]) => !(id in ALL_RULES)));
  const tool = polyglint({ ...setup, rules }, ["--config", "recommended.mjs"]);
  return {
    ...tool,
    name: "Polyglint, recommended only",
    configs: { "recommended.mjs": Object.values(tool.configs!)[0]! },
  };
}

/** Each module imports its neighbour and two distant ones, so that nearly all of them lie in one tangle of cycles. */
function generateModules(folder: string, count: number): void {
  const nameOf = (index: number): string => `part-${Math.floor(index / FILES_IN_A_FOLDER)}/module-${index}.js`;
  for (let index = 0; index < count; index++) {
    const used = [...new Set([index + 1, index * 7 + 3, index * 31 + 11].map((each) => each % count))].filter(
      (each) => each !== index,
    );
    const lines = [
      ...used.map((each) => `import { step${each} } from "../${nameOf(each)}";`),
      `export function step${index}(depth) {`,
      `  return depth > 0 ? ${used.map((each) => `step${each}(depth - 1)`).join(" + ")} : ${index};`,
      "}",
    ];
    fs.mkdirSync(path.dirname(path.join(folder, nameOf(index))), { recursive: true });
    fs.writeFileSync(path.join(folder, nameOf(index)), `${lines.join("\n")}\n`);
  }
}

function tangle(count: number): Pick<typeof cycles, "title" | "setup" | "stage" | "tools"> {
  return {
    title: "Generated modules, with the rules across files",
    setup: async () => withAllRules(await javascript("recommended")),
    stage: (sources) => generateModules(sources, count),
    tools: (setup) => [polyglint(setup)],
  };
}

const cycles = {
  title: "Import cycles",
  setup: cycleSetup,
  stage: stageTypeScript,
  tools: (setup: Setup): Tool[] => [polyglint(setup), eslint(setup)],
};

export const projectWorkloads = {
  cycles,
  "project-rules": {
    title: "TypeScript, recommended and the rules across files",
    setup: async (): Promise<Setup> => withAllRules(await typescript()),
    stage: stageTypeScript,
    tools: (setup: Setup): Tool[] => [polyglint(setup), withoutProjectRules(setup)],
  },
  "graph-2k": tangle(2000),
  "graph-20k": tangle(20_000),
};
