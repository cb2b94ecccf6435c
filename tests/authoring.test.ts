import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { blocksOf } from "./support/docs.js";
import { exec, npmInstall, pack } from "./support/install.js";
import { project, ROOT } from "./support/project.js";

/** The files of a page, and its commands with the output that it shows for them, in order. */
function stepsOf(page) {
  return blocksOf(page).flatMap(({ language, file, text }) => {
    if (file) return { file, text };
    if (language !== "console") return [];
    return [...text.matchAll(/^\$ (.+)\n((?:[^$].*\n)*)/gm)].map(([, command, output]) => ({ command, output }));
  });
}

// One test, so that all of it shares an installation.
it("takes an author from an empty folder to tested plugins, with the packed tarballs", { timeout: 400_000 }, () => {
  const tarballs = pack(project().root);
  const tarballOf = (name) =>
    tarballs.find((file) => path.basename(file).replace(/-\d.*/, "") === name.replace("@", "").replace("/", "-"));
  const { root, write } = project();
  const polyglint = (...args) =>
    spawnSync(path.join(root, "node_modules/.bin/polyglint"), args, { cwd: root, encoding: "utf8" });

  const steps = stepsOf("docs/writing-a-language.md");
  expect(steps.filter(({ output }) => output)).toHaveLength(2);
  for (const { file, text, command, output } of steps) {
    const [program, first, ...rest] = command?.split(" ") ?? [];
    if (file) write(file, text);
    else if (first === "install") npmInstall(root, ...rest.map(tarballOf));
    else if (program === "npx") expect(polyglint(...rest).stdout.replaceAll(root + path.sep, "")).toContain(output);
    else if (first === "--test") expect(exec(root, program, first, ...rest)).toMatch(/pass 7\n. fail 0/);
    else exec(root, program, first, ...rest);
  }

  npmInstall(root, tarballOf("@polyglint/lang-json"));
  for (const { file, text } of stepsOf("docs/writing-rules.md")) write(file, text);
  exec(root, "node", "max-items.test.js");

  expect(polyglint("--new-language", "toml").status).toBe(0);
  const generated = path.join(root, "polyglint-lang-toml");
  npmInstall(generated, tarballOf("@polyglint/core"));
  expect(exec(generated, "npm", "test")).toMatch(/pass 6\n. fail 0/);

  exec(path.join(ROOT, "examples/lang-scss"), "npm", "pack", "--pack-destination", root);
  npmInstall(root, generated, ...fs.readdirSync(root).filter((name) => name.endsWith(".tgz")));
  write("a.toml", "a = 1\na = 2");
  write("b.html", "<style>a { top: 0; top: 1px }</style>");
  write(
    "polyglint.config.js",
    `import scss from "polyglint-lang-scss"; import toml from "polyglint-lang-toml";
     export default [{ plugins: { scss, toml }, extends: ["scss/recommended", "toml/recommended"] }];`,
  );
  const results = JSON.parse(polyglint("a.toml", "b.html", "--format", "json").stdout);
  expect(results.flatMap(({ messages }) => messages.map(({ ruleId }) => ruleId))).toEqual([
    "toml/no-duplicate-keys",
    "scss/no-duplicate-properties",
  ]);
});
