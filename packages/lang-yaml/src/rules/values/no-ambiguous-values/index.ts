import type { SuggestionDescriptor } from "@polyglint/core";
import { defineRule } from "../../../define-rule.js";
import { isInAnsibleFolder, pathInProject } from "../../../detection/paths.js";
import type { DocumentNode, ScalarNode, ScalarValue } from "../../../syntax/ast.js";
import { isFileMode, isForGitHubActions, isKey, isPlaybook, isVersionWithLastZero } from "./intent.js";
import { valueInYaml11 } from "./yaml-1-1.js";

/** The two versions agree on every other scalar. */
const MAY_DIFFER = /^(?:[-+]?\.?\d|(?:yes|no|on|off)$)/i;

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow unquoted values whose meaning depends on the reader",
      why: "Many readers still follow YAML 1.1, in which `no` is `false` and `22:22` is the number 1342. To all readers, the version `3.10` is the number 3.1.",
      bad: ["country: no", "ports:\n  - 22:22", "python: [3.9, 3.10]", "zip: 01234", "rate: 1e-4"],
      good: ['country: "no"', "enabled: false", 'python: ["3.9", "3.10"]', "on: push", "mode: 0644", "rate: 1.0e-4"],
      recommended: true,
    },
    hasSuggestions: true,
    messages: {
      differs: "`{{text}}` is {{older}} in YAML 1.1, but {{newer}} in YAML 1.2. Write it so that all readers agree.",
      version: "`{{text}}` is read as the number {{value}}. If it is a version, put it in quotes.",
      quote: "Put it in quotes, to make it text.",
      respell: "Write `{{spelling}}`.",
    },
  },
  create(context) {
    let document: DocumentNode;
    let isForAnsible: boolean | undefined;

    /** Ansible reads YAML 1.1, and its manual writes `yes` and `0644`. It does not mean `22:22` as a number. */
    function isMeantForAnsible({ text }: ScalarNode, older: ScalarValue): boolean {
      isForAnsible ??=
        isPlaybook(document) || isInAnsibleFolder(pathInProject(context.project, context.physicalFilename));
      return isForAnsible && typeof older !== "string" && !text.includes(":");
    }

    function isSettled(node: ScalarNode, older: ScalarValue): boolean {
      // GitHub Actions and other tools that define the key `on` know what it means.
      if (node.text === "on" && isKey(node)) return true;
      if (typeof older === "boolean" && isForGitHubActions(context.physicalFilename)) return true;
      return document.version !== null || isFileMode(node) || isMeantForAnsible(node, older);
    }

    return {
      document(node) {
        document = node;
        isForAnsible = undefined;
      },
      scalar(node) {
        const { text, value } = node;
        if (node.style !== "plain" || node.tag || !MAY_DIFFER.test(text)) return;
        const older = valueInYaml11(text, value);
        if (older === value) {
          if (!isVersionWithLastZero(node)) return;
          return context.report({
            node,
            messageId: "version",
            data: { text, value },
            suggest: suggestionsFor(node, []),
          });
        }
        if (isSettled(node, older)) return;
        const data = { text, older: describe(older), newer: describe(value) };
        context.report({ node, messageId: "differs", data, suggest: suggestionsFor(node, [older, value]) });
      },
    };
  },
});

function describe(value: ScalarValue): string {
  return typeof value === "string" ? "text" : `the ${typeof value} \`${value}\``;
}

/** One for each meaning that the author may have had. */
function suggestionsFor(
  { text, range }: ScalarNode,
  meanings: ScalarValue[],
): SuggestionDescriptor<"quote" | "respell">[] {
  const written = [range[1] - text.length, range[1]] as const;
  const spellings = meanings.map(spellingOf).filter((spelling) => spelling !== undefined);
  return [
    { messageId: "quote", fix: (fixer) => fixer.replaceTextRange(written, `"${text}"`) },
    ...spellings.map((spelling): SuggestionDescriptor<"respell"> => ({
      messageId: "respell",
      data: { spelling },
      fix: (fixer) => fixer.replaceTextRange(written, spelling),
    })),
  ];
}

/** A spelling of a boolean or a number that both versions read alike, if no digit is lost by it. */
function spellingOf(value: ScalarValue): string | undefined {
  if (typeof value === "string" || Math.abs(Number(value)) > Number.MAX_SAFE_INTEGER) return undefined;
  // YAML 1.1 wants a point before an exponent.
  return String(value).replace(/^(-?\d)e/, "$1.0e");
}
