import fs from "node:fs";
import path from "node:path";
import { EXECUTABLE, project, ROOT } from "../support/project.js";
import { follow, WALKTHROUGHS } from "../support/walkthrough.js";

it.each(WALKTHROUGHS)("prints what the manual shows in $name", (walkthrough) => {
  const { root } = project();
  fs.mkdirSync(path.join(root, "node_modules"));
  fs.symlinkSync(path.join(ROOT, "packages/cli"), path.join(root, "node_modules/polyglint"));
  follow(walkthrough, root, EXECUTABLE);
});
