import {
  type Link,
  nearestSpelling,
  patternOption,
  type Range,
  type ResolvedLink,
  resolveUrl,
  type Target,
} from "@polyglint/core";
import path from "node:path";
import * as z from "zod/mini";
import { defineRule, described } from "../../../define-rule.js";
import { respell } from "../../../paths/spelling.js";
import { isBuildOutput, mayExistElsewhere } from "./doubts.js";

/** A template's tag, a variable, a pattern, an ellipsis, or the sign of an alias. */
const PLACEHOLDER = /[{}<>$*|\\]|%(?:[A-Z_]{3,}|[a-z]{3,}\.[\w.]+)%|^__\w+__|\.\.\.|…|^[~@=+^]/;

const files = { "card.module.css": ".title { color: teal; }" };

export default defineRule({
  meta: {
    type: "problem",
    languages: ["*", "css", "markdown", "yaml", "vue", "svelte", "astro"],
    reads: "targets",
    hasSuggestions: true,
    docs: {
      description: "Require links to lead to a file, and to a name that it has",
      why: "After a rename, nothing else tells that a link in Markdown, an `href`, a `url()`, a `$ref` or a class of a CSS module leads nowhere.",
      bad: [{ code: 'import styles from "./card.module.css";\nheading.className = styles.titel;', files }],
      good: [{ code: 'import styles from "./card.module.css";\nheading.className = styles.title;', files }],
    },
    schema: z.tuple([
      z.strictObject({
        root: z.optional(
          described(
            z.string(),
            "The folder that a link with a leading `/` starts at. Without it, such links are not checked.",
          ),
        ),
        aliases: described(
          z.record(z.string(), z.string()),
          "For the start of a link, such as `~/`, the folder that it stands for.",
        ),
        ignore: described(z.array(patternOption()), "Leaves out the links whose path matches."),
        sameFileAnchors: described(z.boolean(), "Checks a link such as `#top` that stays in its file."),
      }),
    ]),
    defaultOptions: [{ aliases: {}, ignore: [], sameFileAnchors: true }],
    messages: {
      noFile: "There is no file `{{written}}`.{{hint}}",
      wrongCase: "The letter case of `{{written}}` differs from the file's, so the link fails on Linux.{{hint}}",
      noName: "{{file}} has no {{kind}} `{{written}}`.{{hint}}",
      replace: "Change it to `{{nearest}}`.",
    },
  },
  create(context) {
    const [{ root, aliases, ignore, sameFileAnchors }] = context.options;
    const { project, sourceCode, physicalFilename: from } = context;
    // The links of a file include those of its scripts and styles. Other embedded code, such as an example, has none.
    const own = context.embedding ? undefined : context.links();
    if (!own) return {};
    const mappings = Object.entries({ ...aliases, ...(root !== undefined && { "/": root }) }).sort(
      ([a], [b]) => b.length - a.length,
    );

    function report(
      messageId: "noFile" | "wrongCase" | "noName",
      range: Range,
      data: Record<string, string>,
      nearest?: string,
    ): void {
      const hint = nearest === undefined ? "" : ` Did you mean \`${nearest}\`?`;
      // Only the plain spelling can be replaced without knowing the language's escapes.
      const canReplace =
        nearest !== undefined &&
        /^[\p{L}\d_./%$-]+$/u.test(nearest) &&
        sourceCode.text.slice(...range) === data.written;
      const suggest = canReplace
        ? [{ messageId: "replace" as const, data: { nearest }, fix: () => ({ range, text: nearest }) }]
        : [];
      context.report({ range, messageId, data: { ...data, hint }, suggest });
    }

    function mappedTarget({ specifier, kind }: Link): Target | undefined {
      const [start, folder] = mappings.find(([prefix]) => specifier.startsWith(prefix)) ?? [];
      if (kind !== "url" || start === undefined || specifier.startsWith("//")) return undefined;
      return resolveUrl(
        { specifier: `./${specifier.slice(start.length)}` },
        path.resolve(project.root, folder!, "index"),
        project,
      );
    }

    function checkFile({ specifier, range }: Link, missing: string, isMapped: boolean): void {
      if (isBuildOutput(project, from, missing)) return;
      const nearest = respell(project, specifier, missing);
      const isProse = context.language === "markdown";
      const place = { project, from, text: sourceCode.text, isProse, isMapped };
      // A route may be the name of a file in lower case.
      const isSure = nearest?.isCaseOnly && path.extname(missing) !== "";
      if (!isSure && mayExistElsewhere(place, specifier, missing)) return;
      report(nearest?.isCaseOnly ? "wrongCase" : "noFile", range, { written: specifier }, nearest?.specifier);
    }

    function checkNames({ specifier, names, nameKind = "name" }: ResolvedLink, file: string): void {
      if (file === from && nameKind === "anchor" && !sameFileAnchors) return;
      const linked = file === from ? own : project.linksOf(file);
      if (linked?.nameKind !== nameKind || linked.isOpen) return;
      for (const { name, range } of names) {
        if (name === "*" || (nameKind !== "pointer" && PLACEHOLDER.test(name))) continue;
        const choices = linked.lookUp?.(name) ?? linked.offers.map((offer) => offer.name);
        if (choices.includes(name)) continue;
        const data = { file: file === from ? "This file" : `\`${specifier}\``, kind: nameKind, written: name };
        report("noName", range, data, nearestIn(name, choices));
      }
    }

    for (const link of own.links) {
      const hasNames = link.names.length > 0 && link.nameKind !== "export";
      if (link.kind !== "url" && (!hasNames || link.kind === "reference")) continue;
      if (ignore.some((pattern) => pattern.test(link.specifier))) continue;
      const mapped = mappedTarget(link);
      if (!mapped && link.kind === "url" && PLACEHOLDER.test(link.specifier)) continue;
      const target = mapped ?? link.target;
      if (target.kind === "file" && hasNames) checkNames(link, target.path);
      else if (target.kind === "unresolved" && link.kind === "url") {
        if (target.path === undefined) report("noFile", link.range, { written: link.specifier });
        else checkFile(link, target.path, mapped !== undefined);
      }
    }
    return {};
  },
});

/** Pointers such as `/a/b` share a long start, which says nothing of how near they are. */
function nearestIn(name: string, choices: readonly string[]): string | undefined {
  const start = name.slice(0, name.lastIndexOf("/") + 1);
  const siblings = choices.filter((choice) => choice.startsWith(start)).map((choice) => choice.slice(start.length));
  if (siblings.length === 0) return nearestSpelling(name, choices);
  const nearest = nearestSpelling(name.slice(start.length), siblings);
  return nearest === undefined ? undefined : start + nearest;
}
