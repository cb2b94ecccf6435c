import type { Project } from "@polyglint/core";
import { Kind } from "graphql";
import { hasHole } from "../../syntax/nodes.js";

import type { GraphQLDocument } from "../../syntax/document.js";

/** Whether an interpolation stands between the definitions, or is a fragment's name. */
export function maySupplyFragments({ ast, holes }: GraphQLDocument): boolean {
  return holes.some(([start]) => {
    const owner = ast.definitions.find(({ loc }) => loc!.start <= start && start < loc!.end);
    return !owner || (owner.kind === Kind.FRAGMENT_DEFINITION && hasHole(owner.name));
  });
}

const CALL_WITH_MORE_ARGUMENTS = /\(\s*(?:\/\*[^*]*\*\/\s*)?`([^`]*)`\s*,\s*[^\s)]/g;

/** Whether the fragment may come from an argument after the text, as in graphql(`{ ...Name }`, [name]). */
export function mayBePassed(project: Project, { path, isRegion }: GraphQLDocument, name: string): boolean {
  if (!isRegion) return false;
  const spread = new RegExp(`\\.\\.\\.\\s*${name}\\b`);
  return [...(project.readFile(path) ?? "").matchAll(CALL_WITH_MORE_ARGUMENTS)].some(([, text]) => spread.test(text!));
}
