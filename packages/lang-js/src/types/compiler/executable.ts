import { ConfigError } from "@polyglint/core";
import { createRequire } from "node:module";
import path from "node:path";

/** The client and the server speak a private protocol, so the packages of both are pinned to this version. */
export const COMPILER_VERSION = "7.1.2";

export interface Installation {
  executable: string;
  /** The `package.json` of the package that holds the executable and the `lib.*.d.ts` files. */
  manifest: string;
}

/** Finds the compiler, in the optional dependency that is made for a platform. */
export function findCompiler(platform: string = process.platform, arch: string = process.arch): Installation {
  const name = `@typescript/typescript-${platform}-${arch}`;
  const require = createRequire(import.meta.url);
  try {
    const manifest = require.resolve(`${name}/package.json`);
    if ((require(manifest) as { version?: string }).version === COMPILER_VERSION) {
      const executable = path.join(path.dirname(manifest), "lib", platform === "win32" ? "tsc.exe" : "tsc");
      return { executable: require.resolve(executable), manifest };
    }
  } catch {
    // The error below says what to do.
  }
  throw noCompiler(
    `The package ${name}@${COMPILER_VERSION} is not installed. Install Polyglint again with its optional dependencies. If TypeScript has no such package for this platform, turn these rules off.`,
  );
}

/** An error that ends the run, where any other would be repeated for each file. */
export function noCompiler(reason: string): ConfigError {
  return new ConfigError({ source: "The rules that need types have no compiler", key: "" }, reason);
}
