import fs from "node:fs";
import path from "node:path";
import { chromium } from "playwright-core";

const onPath = (process.env.PATH ?? "")
  .split(path.delimiter)
  .flatMap((folder) => ["chromium", "chromium-browser"].map((name) => path.join(folder, name)))
  .find((file) => fs.existsSync(file));
const executablePath = process.env.CHROMIUM_PATH || onPath;

/** `.ci/run` sets `CHROMIUM_PATH`, so there a missing browser fails the tests. */
export const lacksBrowser = executablePath === undefined;

export function launchBrowser() {
  return chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
}
