/** Paths as the compiler spells them: absolute, and with forward slashes on every system. */
import path from "node:path";

export function compilerPath(...parts: string[]): string {
  const absolute = path.resolve(...parts);
  return path.sep === "/" ? absolute : absolute.replaceAll("\\", "/");
}

/** A folder and all folders above it, from the inside out. */
export function foldersFrom(folder: string): string[] {
  const parent = path.dirname(folder);
  return parent === folder ? [folder] : [folder, ...foldersFrom(parent)];
}

export function isInside(folder: string, file: string): boolean {
  return `${file}/`.startsWith(folder.endsWith("/") ? folder : `${folder}/`);
}

export function isInPackages(file: string): boolean {
  return /\/node_modules(?:\/|$)/.test(file);
}

/** The files that the compiler reads as code. */
export const SOURCE_FILE = /\.(?:[cm]?[jt]s|[jt]sx)$/;
export const SOURCE_GLOB = "*.{ts,tsx,mts,cts,js,jsx,mjs,cjs}";
