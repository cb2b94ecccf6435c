import type { ConfigBlock, Proposal, Survey } from "@polyglint/core";
import type { ConfigSet } from "@polyglint/core/engine";
import { ConfigResolver, type Distribution } from "@polyglint/host";
import path from "node:path";
import { SCRIPT } from "./reads/sources.js";

const PAGES = ["**/*.html", "**/*.htm"];

/**
 * Turns the proposals for a repository into those for one that has an ESLint config. That config keeps the files that
 * it lints now. The proposals get the rest: other languages, the scripts in pages, and kinds of code that it leaves out.
 */
export async function carryOver(
  configFile: string,
  proposals: readonly Proposal[],
  survey: Survey,
  distribution: Distribution,
): Promise<Proposal[]> {
  const cwd = path.dirname(configFile);
  const eslint = await new ConfigResolver({ cwd, configFile }, distribution).forFolder(cwd);
  const isLinted = (file: string): boolean => !!eslint.languageFor(path.join(cwd, file));
  const globsOf = (files: readonly string[]): string[] =>
    [
      ...new Set(files.map((file) => `**/${path.extname(file) ? `*${path.extname(file)}` : path.basename(file)}`)),
    ].sort();

  const linted = globsOf(survey.files.filter(isLinted));
  const templates = proposals.flatMap(({ block }) => (block.language === "html" ? (block.files as string[]) : []));
  const pages = globsOf(survey.files).filter((glob) => PAGES.includes(glob));
  const others = [...new Set([...globsOf(survey.named(SCRIPT)), ...pages, ...templates])].filter(
    (glob) => !linted.includes(glob),
  );
  const modules = linted.filter((glob) => /\.[jt]sx?$/.test(glob));

  const carried: ConfigBlock = {
    // The scripts of a page are below it.
    ...(others.length > 0 && { ignores: others.flatMap((glob) => (SCRIPT.test(glob) ? glob : [glob, `${glob}/**`])) }),
    extends: [
      ...(modules.length > 0 ? [{ files: modules, languageOptions: { sourceType: "module" } }] : []),
      `./${path.basename(configFile)}`,
    ],
  };
  return [
    ...proposals.flatMap((proposal) => confine(proposal, { linted, others }, eslint, distribution)),
    { comment: "What ESLint checks, with its default source type.", block: carried },
  ];
}

/** Globs for the kinds of file that ESLint lints, and for the kinds of code and pages that it leaves out. */
interface Kinds {
  linted: string[];
  others: string[];
}

/** Keeps a proposal away from the files that ESLint lints, and drops presets whose namespace an ESLint plugin has taken. */
function confine(
  { comment, block }: Proposal,
  { linted, others }: Kinds,
  { registry }: ConfigSet,
  { primary }: Distribution,
): Proposal[] {
  const besideEslint = (inner: ConfigBlock): ConfigBlock =>
    linted.length > 0 ? { ...inner, ignores: [...(inner.ignores ?? []), ...linted] } : inner;
  // Such a block would hide files from ESLint's rules too.
  if (Object.keys(block).join() === "ignores") return [];
  if (block.language && registry.plugins.has(block.language)) return [];
  if (!block.extends) return [{ comment, block: block.languageOptions ? block : besideEslint(block) }];

  const namespaceOf = (preset: string): string => preset.split("/")[0]!;
  const isFree = (preset: string): boolean =>
    namespaceOf(preset) === primary || !registry.plugins.has(namespaceOf(preset));
  const isForCode = (preset: string): boolean => [primary, "ts"].includes(namespaceOf(preset));

  const presets = (block.extends as string[]).filter(isFree);
  const forOthers = presets.filter((preset) => !isForCode(preset));
  const hasTypeScript = others.some((glob) => /\.[cm]?tsx?$/.test(glob));
  const forCode = presets.filter((preset) => isForCode(preset) && (hasTypeScript || namespaceOf(preset) !== "ts"));
  const confined: Proposal[] = [];
  if (forOthers.length > 0) confined.push({ comment, block: besideEslint({ ...block, extends: forOthers }) });
  if (forCode.length > 0 && others.length > 0) {
    const scoped = { files: others, extends: block.files ? [{ ...block, extends: forCode }] : forCode };
    confined.push({ comment: forOthers.length > 0 ? "Code that ESLint does not check." : comment, block: scoped });
  }
  return confined;
}
