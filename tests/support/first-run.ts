import path from "node:path";
import { createLinter } from "../../packages/cli/dist/index.js";
import { project } from "./project.js";

/** Lints files in this process, with no config unless they hold one. A problem is `file rule`, or `file name` if it quotes one. */
export async function firstRun(files, cwd = ".") {
  const { root } = project({ ".git/HEAD": "ref: refs/heads/main\n", ...files });
  const linter = await createLinter({ cwd: path.join(root, cwd) });
  const results = await linter.lintFiles(["."]);
  const messages = results.flatMap(({ filePath, messages }) =>
    messages.map((message) => ({ ...message, file: path.relative(root, filePath) })),
  );
  const problems = messages.map(({ file, ruleId, message }) => `${file} ${/^`(.*?)`/.exec(message)?.[1] ?? ruleId}`);
  return { messages, problems };
}
