import type { Fix, Fixer, SourceCode } from "@polyglint/core";
import type { Document, Element, HtmlSyntax } from "../ast.js";
import { TEXT_MODES } from "../syntax/text-modes.js";

interface Edit<MessageId> {
  /** Describes the edit where it is a suggestion. */
  messageId: MessageId;
  data?: Record<string, unknown>;
  fix: (fixer: Fixer) => Fix | Fix[];
}

/** The part of a report that offers an edit: a fix if the edit is sure to keep the meaning, and else a suggestion. */
export function fixOrSuggest<const MessageId extends string>(
  sourceCode: SourceCode<HtmlSyntax>,
  isSafe: boolean,
  edit: Edit<MessageId>,
): { fix: Edit<MessageId>["fix"] } | { suggest: Edit<MessageId>[] } {
  return isSafe && !mayHaveFalseTags(sourceCode) ? { fix: edit.fix } : { suggest: [edit] };
}

const verdicts = new WeakMap<Document, boolean>();

/**
 * Whether a browser may read some of the tree's tags as text. It does so with all that follows `<textarea />`. And in
 * broken markup, it may take a `<style>` or a `<title>` to be HTML's where the tree has SVG's.
 */
function mayHaveFalseTags(sourceCode: SourceCode<HtmlSyntax>): boolean {
  const { ast, parserServices } = sourceCode;
  if (parserServices.faults.length === 0) return false;
  if (!verdicts.has(ast)) {
    const holders = sourceCode.getNodesOfType("Element").filter(({ name }) => TEXT_MODES.has(name.toLowerCase()));
    verdicts.set(
      ast,
      holders.some((each) => each.selfClosing || (each.namespace !== "html" && !holdsOnlyText(each))),
    );
  }
  return verdicts.get(ast)!;
}

function holdsOnlyText({ endTag, children }: Element): boolean {
  return endTag !== null && children.every(({ type }) => type === "Text");
}

/** Whether text has what looks like a template's code, such as `{{ a }}` or `<?= $a ?>`, that is not known as a hole. */
export function looksLikeCode(text: string): boolean {
  return /\{|<[%?#]|\[[%[]|@\(/.test(text);
}
