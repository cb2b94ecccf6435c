interface Edit {
  range: readonly [number, number];
  text: string;
}

interface Message {
  ruleId: string | null;
  fatal?: boolean;
  line: number;
  column: number;
  endLine?: number;
  endColumn?: number;
  fix?: Edit;
  suggestions?: { fix: Edit }[];
}

export interface Problem {
  rule: string;
  start: [line: number, column: number];
  end: string;
  fixes: Edit[];
  suggestions: Edit[];
}

export interface Difference {
  /** With `fix as suggestion`, our only edit is a suggestion that gives the same text as ESLint's only edit, a fix. */
  kind: "missing" | "extra" | "end" | "fix" | "fix as suggestion" | "suggestions";
  problem: Problem;
  detail: string;
}

/** Keeps syntax errors and the messages of the rules in `names`, which also renames them. */
export function problemsOf(messages: readonly Message[], names: Map<string, string>): Problem[] {
  return messages.flatMap(
    ({ ruleId, fatal, line, column, endLine = line, endColumn = column, fix, suggestions = [] }) => {
      const rule = fatal ? "fatal" : names.get(ruleId ?? "");
      if (!rule) return [];
      const edits = { fixes: fix ? [fix] : [], suggestions: suggestions.map((suggestion) => suggestion.fix) };
      return { rule, start: [line, column], end: `${endLine}:${endColumn}`, ...edits };
    },
  );
}

export function compareProblems(text: string, ours: Problem[], theirs: Problem[]): Difference[] {
  const placeOf = ({ rule, start }: Problem): string => `${rule} ${start}`;
  const unmatched = new Map<string, Problem[]>();
  for (const problem of theirs) unmatched.set(placeOf(problem), [...(unmatched.get(placeOf(problem)) ?? []), problem]);

  const differences: Difference[] = [];
  for (const problem of ours) {
    const candidates = unmatched.get(placeOf(problem)) ?? [];
    const outcomes = candidates.map((candidate) => compareOne(text, problem, candidate));
    const [match] = candidates.splice(Math.max(outcomes.indexOf(undefined), 0), 1);
    if (!match) differences.push({ kind: "extra", problem, detail: "" });
    else if (!outcomes.includes(undefined)) differences.push(outcomes[0]!);
  }
  for (const problem of [...unmatched.values()].flat()) differences.push({ kind: "missing", problem, detail: "" });
  return differences;
}

function compareOne(text: string, problem: Problem, theirs: Problem): Difference | undefined {
  const differ = (kind: Difference["kind"], a: unknown, b: unknown): Difference => ({
    kind,
    problem,
    detail: `ours ${JSON.stringify(a).slice(0, 200)}, theirs ${JSON.stringify(b).slice(0, 200)}`,
  });
  if (problem.end !== theirs.end) return differ("end", problem.end, theirs.end);
  if (!haveSameEffects(text, problem.fixes, theirs.fixes)) {
    const isSuggested =
      problem.fixes.length + theirs.suggestions.length === 0 &&
      haveSameEffects(text, problem.suggestions, theirs.fixes);
    return differ(isSuggested ? "fix as suggestion" : "fix", problem.fixes, theirs.fixes);
  }
  if (haveSameEffects(text, problem.suggestions, theirs.suggestions)) return undefined;
  return differ("suggestions", problem.suggestions, theirs.suggestions);
}

/** Edits may span different ranges and still give the same text. */
function haveSameEffects(text: string, ours: Edit[], theirs: Edit[]): boolean {
  const offsets = [...ours, ...theirs].flatMap(({ range }) => range);
  const [from, to] = [Math.min(...offsets), Math.max(...offsets)];
  const effects = (edits: Edit[]): string =>
    JSON.stringify(
      edits.map((edit) => text.slice(from, edit.range[0]) + edit.text + text.slice(edit.range[1], to)).sort(),
    );
  return effects(ours) === effects(theirs);
}
