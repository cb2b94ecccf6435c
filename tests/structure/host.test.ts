import fs from "node:fs";
import path from "node:path";
import { ROOT } from "../support/project.js";

// polyglint.config.ts checks the layers and the import circles.
it("names no language in the host", () => {
  const folder = path.join(ROOT, "packages/host/src");
  const files = fs.readdirSync(folder, { recursive: true }).filter((file) => /(?<!\.test)\.ts$/.test(file));
  const namesLanguage = (file) =>
    /"(?:graphql|html|jsonc?|css|markdown|yaml|javascript|typescript)"/.test(
      fs.readFileSync(path.join(folder, file), "utf8"),
    );
  expect(files.length).toBeGreaterThan(0);
  expect(files.filter(namesLanguage)).toEqual([]);
});
