import path from "node:path";
import * as z from "zod/mini";
import { defineRule, described } from "../../define-rule.js";
import { loadsOf } from "../../modules/loads.js";
import { isInside, matchesGlob } from "../../paths/relative.js";

const places = z.union([z.string(), z.array(z.string())]);

const zone = z.strictObject({
  target: described(places, "The files that are restricted: paths or globs."),
  from: described(places, "What they may not import: paths or globs."),
  except: z.optional(described(z.array(z.string()), "What they may import all the same. A path starts at `from`.")),
  message: z.optional(described(z.string(), "A sentence to add to the message.")),
});

const example = {
  filename: "client/page.js",
  options: [{ zones: [{ target: "client", from: "server", except: ["routes.js"] }] }],
  files: { "server/keys.js": "", "server/routes.js": "" },
};

export default defineRule({
  meta: {
    type: "problem",
    reads: "links",
    docs: {
      description: "Disallow imports from one part of the repository into another",
      why: "It keeps layers apart, such as a server's code out of what is sent to browsers.",
      bad: [{ code: 'import "../server/keys.js";', ...example }],
      good: [{ code: 'import "../server/routes.js";', ...example }],
    },
    schema: z.tuple([
      z.strictObject({
        zones: described(z.array(zone), "Each zone says which files may not import which others."),
        basePath: described(z.string(), "Where the zones' paths start, from the config's folder."),
      }),
    ]),
    defaultOptions: [{ zones: [], basePath: "." }],
    messages: { restricted: "This file may not import `{{specifier}}`.{{reason}}" },
  },
  create(context) {
    const [{ zones, basePath }] = context.options;
    const base = path.resolve(context.project.root, basePath);
    const own = zones.filter(({ target }) =>
      [target].flat().some((place) => covers(place, base, context.physicalFilename)),
    );

    for (const { specifier, range, target } of own.length > 0 ? loadsOf(context) : []) {
      const file = target.kind === "file" || target.kind === "package" ? target.path : undefined;
      if (file === undefined) continue;
      for (const { from, except = [], message } of own) {
        const forbids = (place: string): boolean =>
          covers(place, base, file) &&
          !except.some((each) => covers(each, isGlob(place) ? base : path.resolve(base, place), file));
        if ([from].flat().some(forbids))
          context.report({ range, messageId: "restricted", data: { specifier, reason: message ? ` ${message}` : "" } });
      }
    }
    return {};
  },
});

function isGlob(place: string): boolean {
  return /[*?{]|[!+@]\(/.test(place);
}

function covers(place: string, base: string, file: string): boolean {
  return isGlob(place) ? matchesGlob(place, base, file) : isInside(path.resolve(base, place), file);
}
