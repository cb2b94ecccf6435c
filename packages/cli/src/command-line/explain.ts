import type { Workspace } from "@polyglint/host";
import { explainRule, findRule, findRules, traitsOf } from "@polyglint/host/explain";

/** The text of `--explain`. The config of the working folder says which plugins there are. */
export async function explain(id: string, workspace: Workspace): Promise<string> {
  const { registry } = await workspace.configs.forFolder(workspace.cwd);
  return explainRule(await findRule(id, registry));
}

/** The text of `--rules`: a line for each rule, or a JSON list. */
export async function listRules(workspace: Workspace, asJson: boolean): Promise<string> {
  await workspace.checkLanguages();
  const { registry } = await workspace.configs.forFolder(workspace.cwd);
  const rows = (await findRules(registry, workspace.options.languages)).map(({ id, rule, languages }) => ({
    id,
    description: rule.meta?.docs?.description ?? "",
    type: rule.meta?.type,
    languages,
    traits: traitsOf(rule),
  }));
  if (asJson) return `${JSON.stringify(rows)}\n`;

  const width = Math.max(...rows.map(({ id }) => id.length));
  const lines = rows.map(({ id, description, traits }) =>
    `${id.padEnd(width)}  ${description}${traits.length > 0 ? ` [${traits.join(", ")}]` : ""}`.trimEnd(),
  );
  return lines.map((line) => `${line}\n`).join("");
}
