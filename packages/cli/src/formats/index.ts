import { spellingHint } from "@polyglint/core/engine";
import { UsageError } from "@polyglint/host";
import type { Formatter } from "./formatter.js";
import { stylish } from "./stylish.js";

const FORMATS = new Map<string, () => Promise<Formatter>>([
  ["stylish", async () => stylish],
  ["codeframe", async () => (await import("./codeframe.js")).codeframe],
  ["json", async () => (await import("./json.js")).json],
  ["json-with-metadata", async () => (await import("./json.js")).jsonWithMetadata],
  ["sarif", async () => (await import("./sarif/sarif.js")).sarif],
  ["github", async () => (await import("./github.js")).github],
  ["gitlab", async () => (await import("./gitlab.js")).gitlab],
  ["junit", async () => (await import("./junit.js")).junit],
  ["checkstyle", async () => (await import("./checkstyle.js")).checkstyle],
  ["html", async () => (await import("./html/html.js")).html],
  ["html-charts", async () => (await import("./html/html-charts.js")).htmlCharts],
]);

export const FORMAT_NAMES: readonly string[] = [...FORMATS.keys()];

export async function loadFormatter(name: string, cwd: string = process.cwd()): Promise<Formatter> {
  const format = await (FORMATS.get(name)?.() ?? (await import("./external.js")).loadExternalFormatter(name, cwd));
  if (format) return format;
  const hint = spellingHint(name, FORMAT_NAMES);
  throw new UsageError(`Unknown format "${name}": it is not built in, a file or an installed package.${hint}`);
}
