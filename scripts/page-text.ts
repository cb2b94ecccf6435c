import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { build, type Plugin } from "rolldown";

const PREFIX = "page:";

/**
 * Turns `import text from "page:name"` into the text of a style sheet, or of a script bundled for the browser. The
 * files that went into it are added to `sources`, for their licences.
 */
export function pageText(folder: string, sources: string[]): Plugin {
  const require = createRequire(path.join(folder, "index.js"));

  async function textOf(name: string): Promise<string> {
    const file = name.includes("/") ? require.resolve(name) : path.join(folder, name);
    if (file.endsWith(".css")) return fs.readFileSync(file, "utf8").replace(/\s*\n\s*/g, " ");
    const { output } = await build({
      input: file,
      platform: "browser",
      write: false,
      output: { format: "iife", minify: true },
    });
    const [{ code, moduleIds }] = output;
    if (/<\/script|<!--/i.test(code)) throw new Error(`${name} has text that would end an inline script.`);
    sources.push(...moduleIds);
    return code;
  }

  return {
    name: "page-text",
    resolveId: { filter: { id: /^page:/ }, handler: (id) => `\0${id}.js` },
    load: {
      filter: { id: new RegExp(`^\0${PREFIX}`) },
      handler: async (id) =>
        `export default ${JSON.stringify(await textOf(id.slice(PREFIX.length + 1, -".js".length)))};`,
    },
  };
}
