import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";
import { copyInput } from "../inputs.js";
import { javascript, type Setup } from "../setups.js";
import { biome, eslint, polyglint, type Tool } from "../tools.js";

/** By group, what `biome migrate eslint` makes of ESLint's recommended rules. */
const BIOME_RULES = {
  complexity: "noAdjacentSpacesInRegex noExtraBooleanCast noUselessCatch noUselessEscapeInRegex",
  correctness: `noConstAssign noConstantCondition noEmptyCharacterClassInRegex noEmptyPattern noGlobalObjectCalls
    noInvalidBuiltinInstantiation noInvalidConstructorSuper noNonoctalDecimalEscape noPrecisionLoss noSelfAssign
    noSetterReturn noSwitchDeclarations noUndeclaredVariables noUnreachable noUnreachableSuper noUnsafeFinally
    noUnsafeOptionalChaining noUnusedLabels noUnusedVariables useIsNan useValidForDirection useValidTypeof useYield`,
  performance: "noDelete",
  style: "useErrorCause",
  suspicious: `noAsyncPromiseExecutor noCatchAssign noClassAssign noCompareNegZero noConstantBinaryExpressions
    noControlCharactersInRegex noDebugger noDuplicateCase noDuplicateClassMembers noDuplicateElseIf noDuplicateObjectKeys
    noDuplicateParameters noEmptyBlockStatements noFallthroughSwitchClause noFunctionAssign noGlobalAssign noImportAssign
    noIrregularWhitespace noMisleadingCharacterClass noPrototypeBuiltins noRedeclare noShadowRestrictedNames noSparseArray
    noUnassignedVariables noUnsafeNegation noUselessRegexBackrefs noWith useGetterReturn`,
};

function urlOf(specifier: string): string {
  return pathToFileURL(createRequire(import.meta.filename).resolve(specifier)).href;
}

/** ESLint reads `lang="ts"` with typescript-eslint's parser, and other scripts with its own. */
async function setup(): Promise<Setup> {
  const scripts = await javascript("recommended");
  const parser = `{ ts: (await import(${JSON.stringify(urlOf("typescript-eslint"))})).default.parser }`;
  const block = `...peer.configs["flat/base"], { languageOptions: { parserOptions: { parser: ${parser} } } }`;
  return { ...scripts, files: ["**/*.vue"], eslint: { ...scripts.eslint, peer: urlOf("eslint-plugin-vue"), block } };
}

function polyglintWithComponents(shared: Setup): Tool {
  const tool = polyglint(shared);
  const turnOn = (config: string): string => config.replace("[", '[{ extends: ["html/components"] }, ');
  const configs = Object.entries(tool.configs ?? {}).map(([file, config]) => [file, turnOn(config)]);
  return { ...tool, configs: Object.fromEntries(configs) };
}

/** Without the switch, Biome reads only a component's script. */
function biomeWithCoreRules(): Tool {
  const groups = Object.entries(BIOME_RULES).map(
    ([group, names]) => [group, Object.fromEntries(names.split(/\s+/).map((name) => [name, "error"]))] as const,
  );
  const config = {
    html: { experimentalFullSupportEnabled: true },
    linter: { rules: { recommended: false, ...Object.fromEntries(groups) } },
  };
  const count = groups.flatMap(([, rules]) => Object.keys(rules)).length;
  return { ...biome(), name: `Biome (${count} of the rules)`, configs: { "biome.json": JSON.stringify(config) } };
}

export const vueWorkload = {
  title: "Vue, recommended",
  setup,
  /** PrimeVue has the Options API in JavaScript, and Reka UI has `<script setup>` in TypeScript. */
  stage(sources: string): void {
    copyInput("primevue", /\.vue$/, sources);
    copyInput("reka-ui", /^src\/.*\.vue$/, sources);
  },
  tools: (shared: Setup): Tool[] => [polyglintWithComponents(shared), eslint(shared), biomeWithCoreRules()],
};
