import manifest from "../../package.json" with { type: "json" };

const json = (value: object): string => `${JSON.stringify(value, null, 2)}\n`;

/** What surrounds the source of a new language package, by path. `polyglintPath` leads from it to an installed Polyglint. */
export function packageFiles(name: string, packageName: string, polyglintPath: string): Record<string, string> {
  return {
    ".gitignore": "node_modules/\ndist/\n",
    "package.json": json({
      name: packageName,
      version: "0.1.0",
      description: `The ${name} language for Polyglint`,
      keywords: ["polyglint", "polyglint-plugin", name],
      type: "module",
      engines: manifest.engines,
      exports: { ".": { types: "./dist/index.d.ts", default: "./dist/index.js" } },
      files: ["dist", "!dist/**/*.test.*"],
      scripts: { build: "tsc", test: "tsc && node --test dist/index.test.js", prepack: "tsc" },
      peerDependencies: { polyglint: `^${manifest.version}` },
      devDependencies: { "@types/node": "^20.19.0", polyglint: `file:${polyglintPath}`, typescript: "~6.0.2" },
    }),
    "tsconfig.json": json({
      compilerOptions: {
        target: "es2023",
        module: "nodenext",
        types: ["node"],
        strict: true,
        declaration: true,
        skipLibCheck: true,
        rootDir: "src",
        outDir: "dist",
      },
      include: ["src"],
    }),
    "README.md": `# ${packageName}

Lints \`*.${name}\` files with Polyglint. Install this package in your project, and add it to the config. The preset
\`auto\` keeps the built-in rules on.

\`\`\`js
// polyglint.config.mjs
import plugin from "${packageName}";

export default [{ plugins: { "${name}": plugin }, extends: ["auto", "${name}/recommended"] }];
\`\`\`

## Development

Run \`npm install\`, then \`npm test\`, which also builds. \`npm pack\` makes a tarball that a project can install.

Polyglint is not on the npm registry, so \`devDependencies\` has the path of the copy that wrote this package. If you
move this folder, install Polyglint's tarball here with \`npm install --save-dev\`.

| File | Job |
| --- | --- |
| \`src/ast.ts\` | The node types, their visitor keys, and a \`defineRule\` that knows them |
| \`src/language.ts\` | The parser. It reads \`[section]\`, \`key = value\` and \`# comment\` lines: put yours in its place |
| \`src/rules/\` | One file for each rule |
| \`src/index.ts\` | The plugin: languages, rules and presets |
| \`src/index.test.ts\` | Checks the parser against the language contract, and the rules against their cases |
`,
  };
}
