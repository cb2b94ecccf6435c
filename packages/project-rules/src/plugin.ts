/** The command line always imports this file, so it loads no rule. */
import type { ConfigBlock, Plugin } from "@polyglint/core";
import { ruleIndex } from "./rules/index.generated.js";

function rulesOf(subject: string): Plugin["rules"] {
  return Object.fromEntries(Object.entries(ruleIndex).filter(([, rule]) => rule.subject === subject));
}

const auto: ConfigBlock = {
  name: "project/auto",
  // The links of a test's input, or of a template for new projects, need not work where the file lies.
  ignores: ["**/{test,tests,__tests__,spec,fixture,fixtures,__fixtures__,testdata,template,templates,template-*}/**"],
  // The rules of Markdown and HTML report a missing anchor in the same file.
  rules: { "project/no-broken-links": ["warn", { sameFileAnchors: false }] },
};

export const projectPlugin: Plugin = {
  meta: { name: "project", isReplaceable: true },
  rules: rulesOf("project"),
  detect: () => ({ use: "data" }),
  configs: { auto },
};

export const importPlugin: Plugin = {
  meta: { name: "import", isReplaceable: true },
  rules: rulesOf("import"),
  configs: {
    auto: [],
    recommended: {
      name: "import/recommended",
      rules: {
        "import/no-unresolved": "error",
        "import/named": "error",
        "import/default": "error",
        "import/export": "error",
        "import/no-duplicates": "warn",
        "import/no-self-import": "warn",
      },
    },
  },
};
