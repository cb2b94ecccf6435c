import { project } from "../support/project.js";

export const PRESETS = ["recommended", "html/components"];

export function configured(files, rules = {}) {
  return project({ ".polyglintrc.json": { extends: PRESETS, rules }, ...files });
}

/** Each problem is `line rule text`, with the text that it points at. */
export function problemsIn(name, text, rules = {}, otherFiles = {}) {
  const { results, stderr } = configured({ [name]: text, ...otherFiles }, rules).lint([name]);
  expect(stderr).toBe("");
  const lines = text.split(/\r\n?|\n/);
  return results[0].messages.map(({ line, column, endLine, endColumn, ruleId, message }) => {
    const marked = lines[line - 1].slice(column - 1, endLine === line ? endColumn - 1 : undefined);
    return `${line} ${ruleId === null ? message : `${ruleId} ${marked}`}`;
  });
}

export function fixed(name, text, rules) {
  const { run, read } = configured({ [name]: text }, rules);
  expect(run(["--fix", name]).stderr).toBe("");
  return read(name);
}

export const on = (names) => Object.fromEntries(names.split(/\s+/).map((name) => [name, "error"]));

/** Rules beyond the recommended ones that a framework's idioms could mislead. */
export const STRICT = on(`prefer-const no-unused-expressions no-sequences no-labels no-undef-init no-shadow no-bitwise
  no-alert no-void no-lone-blocks require-await no-empty-function no-use-before-define consistent-return`);
