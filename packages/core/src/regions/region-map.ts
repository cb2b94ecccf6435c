import type { Registry } from "../config/registry.js";
import type { Fix } from "../contracts/fix.js";
import type { Embedding } from "../contracts/parse-context.js";
import type { Range } from "../contracts/positions.js";
import { type LintMessage, placeOf } from "../contracts/result.js";
import type { Unit } from "../parse/unit.js";
import { LineMap } from "../source/line-map.js";
import type { Source } from "../source/source-code.js";
import { overlapping, splitsEscape, toHostRange } from "./spans.js";

/** Moves messages from a region to its host. */
export class RegionMap {
  readonly #embedding: Embedding;
  readonly #lines: LineMap;
  readonly #hostLines: LineMap;
  readonly #registry: Registry;
  #frames: readonly Range[] | undefined;

  constructor({ text, language, embedding, config }: Unit, host: Source) {
    this.#embedding = embedding!;
    this.#lines = new LineMap(text, language.language.lineBreak);
    this.#hostLines = host.lineMap;
    this.#registry = config.registry;
  }

  /** Leaves out the problems, and the fixes, that touch an interpolation or the frame. */
  toHost<M extends LintMessage>(messages: readonly M[]): M[] {
    return messages.flatMap((message) => {
      const { line, column, endLine, endColumn = 1 } = message;
      const start = this.#lines.offsetAt({ line, column: column - 1 });
      const end = endLine === undefined ? start : this.#lines.offsetAt({ line: endLine, column: endColumn - 1 });
      if (!message.fatal && this.#touchesHole([start, Math.max(end, start + 1)])) return [];
      if (this.#isAboutInlineLayout(message, start)) return [];

      const [from, to] = toHostRange(this.#embedding.region, [start, end]).map((offset) =>
        this.#hostLines.positionAt(offset),
      );
      const { fix, suggestions, ...moved } = { ...message, ...placeOf(from!, endLine === undefined ? undefined : to) };
      const hostFix = fix && this.hostFix(fix);
      const hostSuggestions = suggestions?.flatMap((suggestion) => {
        const edit = this.hostFix(suggestion.fix);
        return edit ? { ...suggestion, fix: edit } : [];
      });
      return {
        ...moved,
        ...(hostFix && { fix: hostFix }),
        ...(hostSuggestions?.length && { suggestions: hostSuggestions }),
      } as M;
    });
  }

  hostFix({ range, text }: Fix): Fix | undefined {
    const { region } = this.#embedding;
    const [start, end] = range;
    if (start < 0 || end > region.text.length || this.#touchesHole(range)) return undefined;
    if (range.some((offset) => splitsEscape(region, offset))) return undefined;
    const around = { before: region.text.slice(0, start), after: region.text.slice(end) };
    const escaped = region.escape ? region.escape(text, around) : text;
    return escaped === undefined ? undefined : { range: toHostRange(region, range), text: escaped };
  }

  #touchesHole(range: Range): boolean {
    const { holes, region } = this.#embedding;
    this.#frames ??= region.spans.filter(({ kind }) => kind === "frame").map((span) => span.range);
    return overlapping(holes, range).length > 0 || overlapping(this.#frames, range).length > 0;
  }

  #isAboutInlineLayout({ ruleId }: LintMessage, offset: number): boolean {
    if (ruleId === null || offset < (this.#embedding.region.inlineFrom ?? Infinity)) return false;
    return this.#registry.rule(ruleId)?.code.value?.meta?.type === "layout";
  }
}
