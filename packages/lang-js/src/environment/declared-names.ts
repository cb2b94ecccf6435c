/** Finds the globals that other files declare. It searches their text, since parsing them all would be too slow. */
import globals from "globals";

const WORD = /[\p{ID_Start}$_][\p{ID_Continue}$]*/gu;

export function wordsOf(text: string): string[] {
  return text.match(WORD) ?? [];
}

function captures(text: string, pattern: RegExp): string[] {
  return Array.from(text.matchAll(pattern), (match) => match[1]!);
}

/** `window.name = …` and the like. */
export function assignedGlobals(text: string): string[] {
  const assignments = [
    ...text.matchAll(/\b(window|globalThis|global|self)(?:\.|\[["'])([\w$]+)(?:["']\])?\s*(?:\|\||\?\?)?=(?!=)/g),
  ];
  const isSelfLocal = /\bself\s*=\s*this\b/.test(text);
  const names = assignments.filter((match) => !(isSelfLocal && match[1] === "self")).map((match) => match[2]!);
  return [...names, ...mergedGlobals(text)];
}

/** The keys in `Object.assign(globalThis, { … })`. The object may be a variable of the same file. */
function mergedGlobals(text: string): string[] {
  return captures(text, /\bObject\.assign\(\s*(?:window|globalThis|global),\s*(\{[^}]*|\w+)/g).flatMap((source) => {
    const object = source.startsWith("{") ? source : new RegExp(String.raw`\b${source} = (\{[^}]*)`).exec(text)?.[1];
    return captures(object?.replace(/\/\/.*/g, "") ?? "", /[{,]\s*([\w$]+)/g);
  });
}

/** What a classic script adds to the global scope. A declaration that is not indented is taken to be at the top level. */
export function scriptGlobals(text: string): string[] {
  if (/^(?:import|export)\b/m.test(text)) return assignedGlobals(text);
  return [...captures(text, /^(?:(?:async )?function\*?|class|var|let|const) +([\w$]+)/gm), ...assignedGlobals(text)];
}

/** `declare const name` in TypeScript or Flow, and the contents of `declare global`. */
function ambientGlobals(text: string): string[] {
  const blocks = captures(text, /^declare global \{([^]*?)(?:^\}|\}\s*$(?![^]))/gm);
  const isModule = /^(?:import|export)\b/m.test(text);
  return [
    ...(isModule ? [] : captures(text, /^declare (?:var|let|const|function|class|namespace|enum) +([\w$]+)/gm)),
    ...blocks.flatMap((block) => captures(block, /\b(?:var|let|const|function|class|namespace) +([\w$]+)/g)),
  ];
}

/** The globals of environments as ESLint names them, in a text such as `jquery: true, worker`. */
export function environmentGlobals(list: string): string[] {
  const known: Readonly<Record<string, object>> = globals;
  const names = captures(list, /([\w-]+)(?![\w-]|["']?\s*:\s*false)/g);
  return names.flatMap((name) => (Object.hasOwn(known, name) ? Object.keys(known[name]!) : []));
}

/** The `globals` and `env` of another linter's config, or of a test runner's. */
function configuredNames(text: string): string[] {
  const valuesOf = (key: string): string[] =>
    captures(text, new RegExp(String.raw`\b(?:${key})["']?\s*:(\s*[{[][^}\]]*|(?:\r?\n[ \t]+.*)+)`, "g"));
  return [...valuesOf("globals|predef").flatMap(wordsOf), ...valuesOf("envs?").flatMap(environmentGlobals)];
}

/** What a bundler replaces or provides: keys in capitals, and the keys of `define` and of `ProvidePlugin`. */
function definedNames(text: string): string[] {
  const tables = captures(text, /(?:\bdefine\s*:|\b(?:DefinePlugin|ProvidePlugin|inject)\()\s*\{([^}]*)/g);
  return [
    ...captures(text, /(?<![\w$.])([A-Z_][A-Z\d_]+)["']?\s*:/g),
    ...tables.flatMap((table) => captures(table, /(?<![\w$.])([\w$]+)["']?\s*:/g)),
  ];
}

/** The ways in which a library's global is commonly spelled. */
export function spellingsOf(library: string): string[] {
  return [library, library.toUpperCase(), library[0]!.toUpperCase() + library.slice(1)];
}

/** A minified script beside the code is a library that the page loads, or that a build puts in front of it. */
function libraryGlobals(file: string): string[] {
  const name = /^([a-z][a-z\d]*(?:-[a-z]+)*)[^/]*\.min\.js$/i.exec(file)?.[1];
  return name ? spellingsOf(name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase())) : [];
}

/** What a page gives to its modules: the globals of its inline scripts, and libraries by the names in their URLs. */
export function pageGlobals(text: string): string[] {
  const urls = captures(
    text,
    /(?:<script\b(?![^>]*\bmodule\b)[^>]*\bsrc=|\bjavascript_include_tag[ (])["']?([^"'\s>]+)/gi,
  );
  const libraries = urls.flatMap((url) => wordsOf(url.slice(url.startsWith("http") ? 0 : url.lastIndexOf("/") + 1)));
  const inline = captures(text, /<script\b(?![^>]*\b(?:src=|module\b))[^>]*>([^]*?)<\/script>/gi);
  return [
    ...libraries.flatMap(spellingsOf),
    ...(libraries.includes("jquery") ? ["$", "jQuery"] : []),
    ...inline.flatMap((script) => scriptGlobals(script.replace(/^[ \t]+/gm, ""))),
  ];
}

/** The bindings of a Cloudflare worker, which are globals where it is no module. */
function workerBindings(text: string): string[] {
  return [
    ...captures(text, /\b(?:binding|name)"?\s*[=:]\s*"([A-Z]\w*)"/g),
    ...captures(text, /^\s*"?([A-Z]\w*)"?\s*[=:]/gm),
  ];
}

/** What the setup files that a test runner's config names assign. Such a name is a path, or a file of a package. */
function setupGlobals(text: string, read: Read): string[] {
  const lists = captures(text, /\bsetupFiles\w*["']?\s*:\s*(\[[^\]]*|.*)/g);
  const files = lists.flatMap((list) => captures(list, /["'](?:<rootDir>\/)?([^"']+)["']/g));
  return files.flatMap((file) => assignedGlobals(read(file) || read(`${file}.js`) || read(`node_modules/${file}`)));
}

type Read = (file: string) => string;

const READERS: readonly [file: RegExp, reader: (text: string, read: Read) => string[]][] = [
  [/^(?:package\.json$|(?:jest|vite|vitest)\.config\.)/, setupGlobals],
  [/\.d\.[cm]?ts$|^flow-typed\//, ambientGlobals],
  [/^(?:\.eslintrc\b|\.jshintrc$|\.oxlintrc\.json$|biome\.jsonc?$|package\.json$|jest\.config\.)/, configuredNames],
  [
    /^(?:vite|vitest|webpack|rspack|rsbuild|rollup|rolldown|esbuild|tsup|tsdown|vue|next|astro)\..*[jt]s$/,
    definedNames,
  ],
  [/(?:setup|helper|globals)[^/]*\.[cm]?[jt]sx?$/i, assignedGlobals],
  [/^(?:src|resources\/js)\/(?:app|bootstrap|index|main)\.[jt]sx?$/, assignedGlobals],
  [/^app\/assets\/javascripts\//, scriptGlobals],
  [/^vendor\/javascript\//, assignedGlobals],
  [/^(?:public\/)?index\.html$/, pageGlobals],
  [/^wrangler\./, workerBindings],
];

/** Where a package keeps such files, besides its top folder. */
export const DECLARING_FILES = [
  "{src,types,typings,@types}/*.d.ts",
  "src/{types,typings,@types}/*.d.ts",
  "flow-typed/*.js",
  "{src,test,tests,spec}/*{setup,Setup,helper,globals}*",
  "{src,resources/js}/{app,bootstrap,index,main}.{js,jsx,ts,tsx}",
  "app/assets/javascripts/*.js",
  "vendor/javascript/*.js",
  "public/index.html",
];

/** The globals that some of these files declare. `read` is called only for those that may. */
export function declaredNames(files: readonly string[], read: Read): string[] {
  return files.flatMap((file) => [
    ...libraryGlobals(file),
    ...READERS.flatMap(([pattern, reader]) => (pattern.test(file) ? reader(read(file), read) : [])),
  ]);
}
