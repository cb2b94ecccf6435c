import { awaitCode, type Task } from "../config/loading.js";
import type { Fix } from "../contracts/fix.js";
import type { LintMessage } from "../contracts/result.js";
import { type Directive, readDirectives } from "../directives/read.js";
import { applyFixes } from "../fixes/apply.js";
import { type ParsedUnit, parseUnit } from "../parse/parse-unit.js";
import { type Unit, unitOf } from "../parse/unit.js";
import { RegionMap } from "../regions/region-map.js";
import { regionUnits } from "../regions/region-units.js";
import { toRegionOffset } from "../regions/spans.js";
import { LineMap } from "../source/line-map.js";
import type { LintJob } from "./lint-text.js";
import { prepare } from "./prepare.js";
import { verify } from "./verify.js";

/** A problem as one of the texts around it sees it: the file's, or a region's. */
interface Place {
  parsed: ParsedUnit;
  host: Place | undefined;
  offset: number;
  line: number;
  directives: Directive[];
}

/** Each try costs a parse. */
const MAX_LINES_TO_TRY = 6;

/**
 * The changes to a file that disable one of its problems, if comments can: the rule's name in a directive that covers
 * the line, or else a comment above the line, or else, where none can stand there, a pair around the nearest lines.
 * Only the parser knows where a comment is one, so each is tried out. `messages` are all that the file has.
 */
export function* disablingEdit(
  job: LintJob,
  problem: LintMessage,
  messages: readonly LintMessage[],
): Task<Fix[] | undefined> {
  const { ruleId } = problem;
  if (ruleId === null || problem.fatal) return undefined;
  const unit = unitOf(job);
  // The regions around the problem are parsed too, also those in which no rule is on.
  yield* awaitCode(unit.config.registry.languages);
  const count = (all: readonly LintMessage[]): number =>
    all.filter((message) => message.ruleId === ruleId && message.message === problem.message).length;
  const fatalCount = (all: readonly LintMessage[]): number => all.filter(({ fatal }) => fatal).length;

  for (const fixes of new Proposals(unit, problem, ruleId)) {
    const after = verify(yield* prepare(edited(unit, fixes))).messages;
    if (count(after) < count(messages) && fatalCount(after) <= fatalCount(messages)) return fixes;
  }
  return undefined;
}

/** Edits of the file that add well-formed directives, the best first. */
class Proposals {
  readonly #unit: Unit;
  readonly #ruleId: string;
  readonly #language: string;
  readonly #offset: number;
  readonly #places: Place[];

  constructor(unit: Unit, { line, column, language }: LintMessage, ruleId: string) {
    this.#unit = unit;
    this.#ruleId = ruleId;
    this.#language = language;
    this.#offset = new LineMap(unit.text, unit.language.language.lineBreak).offsetAt({ line, column: column - 1 });
    this.#places = placesAt(unit, this.#offset, language);
  }

  *[Symbol.iterator](): Generator<Fix[]> {
    for (const place of this.#places) {
      const last = directiveFor(place, place.line, ["disable-line", "disable-next-line"])?.targets.at(-1);
      const fix = last && inFile(place, insertion(last.range[1], `, ${this.#ruleId}`));
      if (fix) yield [fix];
    }
    for (const place of this.#places) {
      const fixes = this.#withComment([], place, [place.line], "disable-next-line");
      if (fixes) yield fixes;
    }
    for (const place of this.#places) {
      const { above, below } = linesAround(place);
      const opened = this.#withComment([], place, above, "disable");
      const fixes = opened && this.#withComment(opened, place, below, "enable");
      if (fixes) yield fixes;
    }
  }

  /** Adds a directive above the first of the lines where the parser takes it for one. */
  #withComment(earlier: Fix[], place: Place, lines: readonly number[], kind: string): Fix[] | undefined {
    for (const line of lines.slice(0, MAX_LINES_TO_TRY)) {
      for (const { open, close = "" } of place.parsed.language.commentSyntax ?? []) {
        const fix = lineAbove(place, line, `${open} polyglint-${kind} ${this.#ruleId} ${close}`.trimEnd());
        if (fix && this.#addsDirectives([...earlier, fix])) return [...earlier, fix];
      }
    }
    return undefined;
  }

  #addsDirectives(fixes: readonly Fix[]): boolean {
    const shift = fixes.reduce((sum, { range, text }) => sum + (range[0] <= this.#offset ? text.length : 0), 0);
    const places = placesAt(edited(this.#unit, fixes), this.#offset + shift, this.#language);
    const count = (all: readonly Place[]): number => all.flatMap(({ directives }) => directives).length;
    return places.length === this.#places.length && count(places) === count(this.#places) + fixes.length;
  }
}

/** From the innermost text in the problem's language outwards. A region's comments have no say in its host's problems. */
function placesAt(unit: Unit, offset: number, language: string, host?: Place): Place[] {
  const parsed = parseUnit(unit);
  if (!("sourceCode" in parsed)) return [];
  const { directives } = readDirectives(parsed);
  const place = { parsed, host, offset, line: parsed.sourceCode.getLineFromIndex(offset), directives };
  for (const guest of regionUnits(parsed)) {
    const innerOffset = toRegionOffset(guest.embedding!.region, offset);
    const inner = innerOffset === undefined ? [] : placesAt(guest, innerOffset, language, place);
    if (inner.length > 0) return [...inner, place];
  }
  return !host || parsed.label === language ? [place] : [];
}

function directiveFor({ directives }: Place, line: number, kinds: Directive["kind"][]): Directive | undefined {
  return directives.findLast(
    ({ kind, loc }) => kinds.includes(kind) && line === loc.end.line + (kind === "disable-line" ? 0 : 1),
  );
}

/** The lines above which the two comments of a pair might stand, the nearest first. */
function linesAround({ parsed: { sourceCode }, offset, line }: Place): { above: number[]; below: number[] } {
  const innermost = sourceCode.getNodeByRangeIndex(offset) ?? sourceCode.ast;
  const nodes = [innermost, ...sourceCode.getAncestors(innermost).reverse()];
  const below = nodes.flatMap((node) => {
    const next = sourceCode.getChildren(node).filter((child) => sourceCode.getRange(child)[0] > offset);
    return [...next.map((child) => sourceCode.getLoc(child).start.line), sourceCode.getLoc(node).end.line];
  });
  return {
    above: [...new Set([line, ...nodes.map((node) => sourceCode.getLoc(node).start.line)])].sort((a, b) => b - a),
    below: [...new Set([line, ...below])].sort((a, b) => a - b).map((last) => last + 1),
  };
}

/** Inserts a line, indented as the one below it, or at the end if there is none. */
function lineAbove(place: Place, line: number, comment: string): Fix | undefined {
  const { text, lines, lineStartIndices, lineEnd } = place.parsed.sourceCode;
  // A directive for the next line must stay next to that line.
  const attached = directiveFor(place, line, ["disable-next-line"])?.loc.start.line;
  if (attached !== undefined)
    return attached > place.line || line <= place.line ? lineAbove(place, attached, comment) : undefined;
  // A region starts and ends in the middle of its host's lines.
  if (place.host && (line === 1 || line > lines.length)) return undefined;
  if (line > lines.length) return insertion(text.length, lineEnd + comment);
  const indent = /^[ \t]*/.exec(lines[line - 1]!)![0];
  return inFile(place, insertion(lineStartIndices[line - 1]!, indent + comment + lineEnd));
}

function inFile({ parsed, host }: Place, fix: Fix): Fix | undefined {
  if (!host) return fix;
  const moved = new RegionMap(parsed.unit, host.parsed.sourceCode).hostFix(fix);
  return moved && inFile(host, moved);
}

function insertion(offset: number, text: string): Fix {
  return { range: [offset, offset], text };
}

function edited(unit: Unit, fixes: readonly Fix[]): Unit {
  const problems = fixes.map((fix) => ({ fix }));
  return { ...unit, text: applyFixes(unit.text, problems).output };
}
