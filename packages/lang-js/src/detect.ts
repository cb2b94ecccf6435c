import type { Detection, Proposal, Survey } from "@polyglint/core";

const CODE = /\.(?:[cm]?[jt]s|[jt]sx)$/;
const BROWSER_PACKAGE = /^(?:react-dom|preact|vue|svelte|solid-js|lit|next|nuxt|astro|jquery|@angular\/core)$/;
const BROWSER_CODE = /\b(?:window|document|navigator|localStorage)\.[a-z]/;
const NODE_CODE = /\brequire\(|\bmodule\.exports\b|\bprocess\.[a-z]|\b__dirname\b|\bBuffer\.|["']node:/;

const TEST_RUNNERS = ["vitest", "jest", "mocha", "jasmine", "qunit"];
const TEST_FILES = ["**/*.{test,spec}.*", "**/{test,tests,spec,__tests__,__mocks__}/**", "**/{*.setup,setupTests}.*"];

export function detect(survey: Survey): Detection {
  return {
    use: survey.named(CODE).length > 0 ? "code" : "none",
    ignores: survey.named(/\.min\.js$/).length > 0 ? ["**/*.min.js"] : [],
    proposals: proposeEnvironments(survey),
  };
}

/** Declares the globals of the places where the code runs. */
function proposeEnvironments(survey: Survey): Proposal[] {
  const dependencies = survey
    .manifests()
    .flatMap((manifest) => [manifest.dependencies, manifest.devDependencies, manifest.peerDependencies])
    .flatMap((names) => Object.keys(names ?? {}));
  const code = survey.named(CODE);
  const hasCode = (pattern: RegExp): boolean => code.some((file) => pattern.test(survey.read(file)));

  const isBrowser =
    survey.named(/\.html?$/).length > 0 ||
    dependencies.some((name) => BROWSER_PACKAGE.test(name)) ||
    hasCode(BROWSER_CODE);
  const isNode = !isBrowser || dependencies.includes("@types/node") || hasCode(NODE_CODE);
  const places = [...(isBrowser ? ["js/browser"] : []), ...(isNode ? ["js/node"] : [])];
  const runners = TEST_RUNNERS.filter((name) => dependencies.includes(name)).map((name) => `js/${name}`);

  const proposals: Proposal[] = [
    { comment: "The globals of the places where the code runs.", block: { extends: places } },
  ];
  if (runners.length > 0)
    proposals.push({ comment: "The globals of tests.", block: { files: TEST_FILES, extends: runners } });
  return proposals;
}
