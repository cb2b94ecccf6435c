/** How the comments that each tool reads begin, as its documentation gives them. The tools need this exact case. */
const OPENINGS_BY_TOOL = {
  Biome: ["biome-ignore"],
  c8: ["c8 ignore"],
  Deno: ["deno-lint-ignore", "deno-fmt-ignore"],
  ESLint: ["eslint", "exported ", "global ", "globals "],
  Istanbul: ["istanbul "],
  JSCS: ["jscs"],
  JSHint: ["jshint "],
  JSLint: ["jslint "],
  "Node.js": ["node:coverage "],
  Oxlint: ["oxlint-"],
  Polyglint: ["polyglint"],
  Prettier: ["prettier-ignore"],
  TSLint: ["tslint:"],
  Vitest: ["v8 ignore"],
  webpack: ["ChunkName", "Exclude", "Exports", "FetchPriority", "Ignore", "Include", "Mode", "Prefetch", "Preload"].map(
    (option) => `webpack${option}:`,
  ),
};

const OPENINGS = Object.values(OPENINGS_BY_TOOL).flat();

/** Whether the text of a comment is an instruction for a tool, not prose. */
export function isForTool(text: string): boolean {
  const words = text.trimStart().replace(/\s+/, " ");
  return OPENINGS.some((opening) => words.startsWith(opening));
}
