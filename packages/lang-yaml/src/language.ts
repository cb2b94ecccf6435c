import { type Language, type ParseContext, ParseError, type ParseResult } from "@polyglint/core";
import { isLockFile, isTestInput, pathInProject } from "./detection/paths.js";
import { isTemplate, withoutTags } from "./detection/templates.js";
import { yamlManifest, type YamlOptions } from "./manifest.js";
import { type Parsed, visitorKeys, type YamlSyntax } from "./syntax/ast.js";
import { parse } from "./syntax/parse.js";
import { tokenize } from "./syntax/tokens.js";

/** YAML 1.2: https://yaml.org/spec/1.2.2 */
export const yaml: Language<YamlOptions, YamlSyntax> = {
  ...yamlManifest,
  parse(text, context) {
    const isLenient = context.options.lenientYaml === true;
    const parsed = context.options.parseAllYaml
      ? parse(text, isLenient)
      : parseUnlessLeftAlone(text, context, isLenient);
    if (!parsed) return nothingIn(text);
    return { ...parsed, visitorKeys, tokens: () => tokenize(text, isLenient) };
  },
  isGenerated(_, context) {
    const file = pathInProject(context.project, context.filePath);
    return !context.options.parseAllYaml && (isLockFile(file) || isTestInput(file));
  },
};

function parseUnlessLeftAlone(
  text: string,
  { project, filePath }: ParseContext,
  isLenient: boolean,
): Parsed | undefined {
  const file = pathInProject(project, filePath);
  if (isLockFile(file) || isTemplate(text, file)) return undefined;
  try {
    return parse(text, isLenient);
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    const plain = withoutTags(text);
    if (plain === text) throw error;
    // A tag has its own quotes and colons. The text is a template if it has no fault outside its tags.
    parse(plain, isLenient);
    return undefined;
  }
}

function nothingIn(text: string): ParseResult<YamlSyntax> {
  const ast: YamlSyntax["root"] = { type: "stream", range: [0, text.length], parent: null, documents: [] };
  return { ast, comments: [], visitorKeys, tokens: () => [] };
}
