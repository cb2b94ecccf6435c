import { execFileSync } from "node:child_process";

/** The environment of a user's shell, without the settings that `npm test` adds. */
export function shellEnvironment() {
  return Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith("npm_")));
}

/** Runs a program as from a user's shell. It does not prefer npm's cache, whose lists of versions can be too old. */
export function exec(cwd, command, ...args) {
  const env = {
    ...shellEnvironment(),
    npm_config_audit: "false",
    npm_config_fund: "false",
    npm_config_update_notifier: "false",
  };
  if (command !== "git" && env.CERTIFICATES_FOR_NPM) env.NODE_EXTRA_CA_CERTS = env.CERTIFICATES_FOR_NPM;
  try {
    return execFileSync(command, args, { cwd, env, encoding: "utf8", stdio: "pipe" });
  } catch (error) {
    // Compilers, test runners and pnpm say on stdout what went wrong.
    error.message += error.stdout ?? "";
    throw error;
  }
}

export function npmInstall(cwd, ...specifiers) {
  exec(cwd, "npm", "install", ...specifiers);
}
