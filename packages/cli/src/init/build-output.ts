const OUTPUT =
  /^(.*?\/)??(dist|build|out|coverage|vendor|storybook-static|\.(?:next|nuxt|output|svelte-kit|turbo|docusaurus|yarn))\//;

/** Folders with the usual names of build output, at the top of the repository or of a package. */
export function builtFolders(files: readonly string[], read: (file: string) => string): string[] {
  const all = new Set(files);
  const candidates = new Map<string, { home: string; name: string; hasSource: boolean }>();
  for (const file of files) {
    const [, home = "", name] = OUTPUT.exec(file) ?? [];
    if (name === undefined || (home !== "" && !all.has(`${home}package.json`))) continue;
    const hasSource = candidates.get(home + name)?.hasSource || /(?<!\.d)\.[cm]?tsx?$/.test(file);
    candidates.set(home + name, { home, name, hasSource });
  }
  // `build` is as often the home of build scripts.
  const runsScripts = (home: string): boolean =>
    /\b(?:node|tsx|jiti|bun) (?:\.\/)?build\//.test(read(`${home}package.json`));
  return [...candidates]
    .filter(([, { home, name, hasSource }]) => name !== "build" || !(hasSource || runsScripts(home)))
    .map(([folder]) => folder);
}
