import fc from "fast-check";
import fs from "node:fs";
import path from "node:path";
import { importBundled } from "../../scripts/import-bundled.js";
import { commitAll, git } from "../support/git.js";
import { project, ROOT } from "../support/project.js";

// Bundling takes a fraction of the time in which the test runner would load these hundreds of modules one by one.
const SOURCES = ["core/src/project/store", "host/src/index", "host/src/live/live-files", "cli/src/distribution"];
const { distribution, lintPaths, lintSource, LiveFiles, ProjectStore, Workspace } = await importBundled(
  "live-files",
  SOURCES.map((each) => `export * from ${JSON.stringify(path.join(ROOT, `packages/${each}.ts`))};`).join("\n"),
);

const RULES = ["no-unresolved", "named", "default", "export", "no-cycle", "no-self-import", "no-duplicates"]
  .map((name) => `import/${name}`)
  .concat("project/no-unused-exports", "project/no-broken-links");

const oneOf = fc.constantFrom;
const linesOf = (line) =>
  fc.array(line, { minLength: 1, maxLength: 4 }).map((lines) => `${[...new Set(lines)].join("\n")}\n`);
const filled = (...parts) =>
  fc.tuple(...parts).map(([text, ...values]) => text.replace(/%(\d)/g, (_, at) => values[at]));

const specifier = oneOf("./a", "./a.js", "./b", "./c", "./lib", "./lib/d", "../a", "../b", "@/d", "#x");
const name = oneOf("x", "y");
const script = linesOf(
  filled(
    oneOf(
      'import { %1 as u%2 } from "%0";',
      'import u%2 from "%0";',
      'export * from "%0";',
      'import("%0");',
      'export { %1 as z%2 } from "%0";',
      "export const %1 = 1;",
      "// %2",
    ),
    specifier,
    name,
    fc.nat(99_999),
  ),
);
const page = linesOf(
  filled(oneOf("[a](%0)", "[a](%0#%1)", "# %1"), oneOf("one.md", "two.md", "lib/", "a.ts", "lib/d.ts"), name),
);
const TEXTS = {
  ...Object.fromEntries(
    ["index.js", "a.ts", "a.js", "b.ts", "c.js", "lib/index.ts", "lib/d.ts"].map((file) => [file, script]),
  ),
  "one.md": page,
  "two.md": page,
  "tsconfig.json": oneOf("lib", ".").map((folder) =>
    JSON.stringify({ compilerOptions: { paths: { "@/*": [`./${folder}/*`] } } }),
  ),
  "package.json": oneOf("./b.ts", "./c.js").map((file) => JSON.stringify({ main: file, imports: { "#x": file } })),
};
const file = oneOf(...Object.keys(TEXTS));
const writing = file.chain((each) => TEXTS[each].map((text) => ({ file: each, text })));
const change = fc.oneof(
  writing,
  writing,
  file.map((each) => ({ file: each })),
  fc.record({ file, movesTo: oneOf("a.ts", "b.ts", "c.js", "lib/d.ts") }),
);

const verdictsOf = (root, results) =>
  Object.fromEntries(
    results.map(({ filePath, messages }) => [
      path.relative(root, path.resolve(root, filePath)),
      messages.map(({ line, column, message }) => `${line}:${column} ${message}`),
    ]),
  );

async function lintIn(root, paths, options) {
  const quiet = { concurrency: "off", onNotice() {}, onStart: () => ({ update() {}, end() {} }) };
  const { outcomes } = await lintPaths(paths, { ...quiet, ...options }, {}, new Workspace({ cwd: root }, distribution));
  return verdictsOf(
    root,
    outcomes.map(({ result }) => result),
  );
}

/** Keeps each result for as long as the store says that it holds, as the language server does. */
function editorIn(root) {
  const workspace = new Workspace({ cwd: root }, distribution);
  const files = new LiveFiles(root, workspace.git, () => {}, { add() {} });
  const store = new ProjectStore(files);
  const kept = new Map();
  async function lint(names) {
    store.refresh();
    for (const each of names) {
      const target = await workspace.targetAt(path.join(root, each));
      const text = files.readFile(target.filePath);
      if (kept.get(each)?.text !== text || !store.allHold(kept.get(each).dependencies))
        kept.set(each, { text, ...(await lintSource(text, target, store, {})) });
    }
    return verdictsOf(
      root,
      names.map((each) => kept.get(each).outcome.result),
    );
  }
  return { files, lint };
}

it(
  "gives a fresh run's verdicts from the cache, for --changed, for one file and in an editor",
  { timeout: 600_000 },
  async () => {
    const property = fc.asyncProperty(
      fc.record(TEXTS),
      fc.array(change, { minLength: 5, maxLength: 5 }),
      async (first, changes) => {
        const config = { rules: Object.fromEntries(RULES.map((id) => [id, "error"])) };
        const { root, write, lint } = project({
          ...first,
          "polyglint.config.json": config,
          ".gitignore": ".polyglintcache",
        });
        const run = (...args) => verdictsOf(root, lint(args).results);
        const texts = new Map(Object.entries(first));
        const editor = editorIn(root);
        commitAll(root);
        let before = run("--cache");
        await editor.lint([...texts.keys()]);

        for (const { file, text, movesTo } of changes) {
          const [written, content] = movesTo
            ? [movesTo, /\.[jt]s$/.test(file) ? texts.get(file) : undefined]
            : [file, text];
          if (text === undefined && texts.delete(file)) {
            fs.rmSync(path.join(root, file));
            if (file.startsWith("lib/") && fs.readdirSync(path.join(root, "lib")).length === 0)
              fs.rmdirSync(path.join(root, "lib"));
            editor.files.diskChanged([path.join(root, file)]);
          }
          // The editor has the new text before the disk does.
          if (content !== undefined)
            editor.files.setBuffer(path.join(root, written), texts.set(written, content).get(written));
          const unsaved = await editor.lint([...texts.keys()]);
          if (content !== undefined) write(written, content);
          editor.files.setBuffer(path.join(root, written), undefined);

          const fresh = await lintIn(root, []);
          expect(fresh).toMatchObject(unsaved);
          expect(fresh).toMatchObject(await editor.lint([...texts.keys()]));
          expect(run("--cache")).toEqual(fresh);
          expect({
            ...Object.fromEntries(Object.keys(fresh).map((each) => [each, before[each]])),
            ...(await lintIn(root, [], { changed: true })),
          }).toEqual(fresh);
          const one = Object.keys(fresh).toSorted((a, b) => fresh[b].length - fresh[a].length)[0];
          expect(await lintIn(root, [one])).toEqual({ [one]: fresh[one] });
          git(root, "add", ".");
          git(root, "commit", "-q", "--allow-empty", "-m", "next");
          before = fresh;
        }
      },
    );
    await fc.assert(property, {
      seed: Number(process.env.FUZZ_SEED ?? 1),
      numRuns: 2 * Number(process.env.FUZZ_SCALE ?? 1),
      endOnFailure: true,
    });
  },
);
