import type { ResolvedLink } from "@polyglint/core";
import {
  type Manifest,
  manifestIn,
  manifestsAround,
  objectOf,
  splitSpecifier,
  stringsOf,
} from "@polyglint/lang-js/links";
import path from "node:path";
import * as z from "zod/mini";
import { defineRule, described } from "../../define-rule.js";
import { loadsOf, rangeOfLoad, takesOnlyTypes } from "../../modules/loads.js";
import { matchesGlob } from "../../paths/relative.js";

const LISTS = [
  "dependencies",
  "devDependencies",
  "optionalDependencies",
  "peerDependencies",
  "bundledDependencies",
] as const;

type List = (typeof LISTS)[number];

function permission(list: List): z.ZodMiniType<boolean | string[], boolean | string[]> {
  const text = `Whether files may import what is only in \`${list}\`, or the globs of those that may.`;
  return described(z.union([z.boolean(), z.array(z.string())]), text);
}

const files = {
  "package.json": '{ "dependencies": { "cash": "1" } }',
  "node_modules/cash/index.js": "",
  "node_modules/coins/index.js": "",
};

export default defineRule({
  meta: {
    type: "problem",
    reads: "links",
    docs: {
      description: "Disallow importing a package that package.json does not list",
      why: "Such a package is there only because another one needs it, and may be gone after the next install.",
      bad: [{ code: 'import "coins";', files }],
      good: [{ code: 'import "cash";', files }],
    },
    schema: z.tuple([
      z.strictObject({
        devDependencies: permission("devDependencies"),
        optionalDependencies: permission("optionalDependencies"),
        peerDependencies: permission("peerDependencies"),
        bundledDependencies: permission("bundledDependencies"),
        packageDir: described(
          z.union([z.string(), z.array(z.string())]),
          "The folders whose package.json count, in place of the nearest one.",
        ),
        includeInternal: described(z.boolean(), "Also checks a name that an alias leads to a file of the repository."),
        includeTypes: described(z.boolean(), "Also checks imports of types."),
        whitelist: described(z.array(z.string()), "Packages that need not be listed."),
        transitiveDependencies: described(
          z.record(z.string(), z.array(z.string())),
          "For a listed package, further packages that count as listed with it.",
        ),
      }),
    ]),
    defaultOptions: [
      {
        devDependencies: true,
        optionalDependencies: true,
        peerDependencies: true,
        bundledDependencies: true,
        packageDir: [],
        includeInternal: false,
        includeTypes: false,
        whitelist: [],
        transitiveDependencies: {},
      },
    ],
    messages: {
      unlisted: "`{{name}}` is not listed in package.json. Add it to the dependencies.",
      wrongList: "`{{name}}` is listed only in `{{list}}`, which this file may not import from.",
    },
  },
  create(context) {
    const [options] = context.options;
    const { project, physicalFilename: file } = context;
    const folders = stringsOf(options.packageDir);
    // A package.json that only sets `type` for a folder is no package.
    const isPackage = ({ fields }: Manifest): boolean => "name" in fields || LISTS.some((list) => list in fields);
    const manifests =
      folders.length > 0
        ? folders.flatMap((folder) => manifestIn(project, path.resolve(project.root, folder)) ?? [])
        : manifestsAround(project, path.dirname(file)).filter(isPackage).slice(0, 1);
    if (manifests.length === 0) return {};

    function isAllowed(list: List): boolean {
      const allowed = list === "dependencies" || options[list];
      return typeof allowed === "boolean" ? allowed : allowed.some((glob) => matchesGlob(glob, project.root, file));
    }

    for (const link of loadsOf(context)) {
      if (takesOnlyTypes(link) && !options.includeTypes) continue;
      const name = packageOf(link, options.includeInternal);
      if (
        name === undefined ||
        options.whitelist.includes(name) ||
        manifests.some(({ fields }) => fields.name === name)
      )
        continue;
      const bringers = Object.entries(options.transitiveDependencies).filter(([, brought]) => brought.includes(name));
      const names = [name, ...bringers.map(([bringer]) => bringer), ...typesPackageOf(link, name)];
      const lists = LISTS.filter((list) =>
        manifests.some((manifest) => names.some((each) => has(manifest, list, each))),
      );
      if (lists.some(isAllowed)) continue;
      const range = rangeOfLoad(context.sourceCode, link);
      context.report({ range, messageId: lists[0] ? "wrongList" : "unlisted", data: { name, list: lists[0] } });
    }
    return {};
  },
});

function packageOf({ target, specifier }: ResolvedLink, includeInternal: boolean): string | undefined {
  if (target.kind !== "package" && target.kind !== "file") return undefined;
  return target.package ?? (includeInternal && /^@?\w/.test(specifier) ? splitSpecifier(specifier)[0] : undefined);
}

/** Where no code is loaded, it is enough to list the package's types. */
function typesPackageOf(link: ResolvedLink, name: string): string[] {
  const hasNoCode = link.target.kind === "package" && link.target.path === undefined;
  return hasNoCode || takesOnlyTypes(link) ? [`@types/${name.replace(/^@(.*)\//, "$1__")}`] : [];
}

function has({ fields }: Manifest, list: List, name: string): boolean {
  const listed = list === "bundledDependencies" ? (fields[list] ?? fields.bundleDependencies) : fields[list];
  return Array.isArray(listed) ? listed.includes(name) : Object.hasOwn(objectOf(listed), name);
}
