/** What the path of a file says about it. Each `file` is a path from `pathInProject`. */
import path from "node:path";
import type { Project } from "@polyglint/core";

/** The folders above the root say nothing about a file. */
export function pathInProject({ root }: Project, filePath: string): string {
  return path.relative(root, filePath).replaceAll(path.sep, "/");
}

/** As `pnpm-lock.yaml` or `build.lock.yml`. A file named `lock.yml` is usually a workflow or a setting. */
export function isLockFile(file: string): boolean {
  return /(?:^|\/)(?:(?:pnpm|conda|pnpm-workspace|package)-lock|[^/]+\.(?:conda-)?lock|shrinkwrap)\.ya?ml$/i.test(file);
}

/** A test's input may be faulty on purpose, and the test notices if it is so by mistake. */
export function isTestInput(file: string): boolean {
  return (
    /(?:^|\/)(?:_+fixtures?_+|test[-_]?data|__snapshots__)\//i.test(file) ||
    /(?:^|\/)_*(?:tests?|specs?|fixtures?)_*\/.*(?:invalid|malformed|broken|corrupt|duplicate|\bbad(?![a-z]))/i.test(
      file,
    )
  );
}

export function isInTemplateFolder(file: string): boolean {
  return /(?:^|\/)(?:_?templates|_includes)\//i.test(file);
}

/** The folders that Ansible reads by their names. */
export function isInAnsibleFolder(file: string): boolean {
  return /(?:^|\/)(?:\.?ansible[^/]*|playbooks?|(?:group|host)_vars|molecule|inventor(?:y|ies)|roles\/.+|(?:tasks|handlers|defaults|vars|meta)(?=\/main\.))\//.test(
    file,
  );
}
