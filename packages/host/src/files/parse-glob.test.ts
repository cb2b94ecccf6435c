import { posix, win32 } from "node:path";
import { parseGlob } from "./parse-glob.js";

it.each([
  ["app/(shop)/**/*.js", "/p/app/(shop)", Infinity, "/p/app/(shop)/[id]/a.js", "/p/app/shop/a.js"],
  ["src/*/[!_]*.js", "/p/src", 1, "/p/src/a/b.js", "/p/src/a/_b.js"],
  ["{src,../lib/deep}/*.js", "/", 2, "/lib/deep/a.js", "/lib/a.js"],
  ["src/{a,b}.js", "/p/src", 0, "/p/src/b.js", "/p/src/c.js"],
  ["/other/*.(js|ts)", "/other", 0, "/other/a.ts", "/p/other/a.ts"],
  ["app/\\[id\\]/*.js", "/p/app/[id]", 0, "/p/app/[id]/a.js", "/p/app/i/a.js"],
  ["app/[id]/*.js", "/p/app", 1, "/p/app/[id]/a.js", "/p/app/id/a.js"],
  ["**/*.js", "/p", Infinity, "/p/.a/b.js", "/q/b.js"],
])("reads %s", (pattern, base, depth, yes, no) => {
  const glob = parseGlob(pattern, "/p", posix);
  expect(glob).toMatchObject({ base, depth });
  expect([yes, no].filter(glob.matches)).toEqual([yes]);
});

it.each([
  ["src\\**\\*.js", "C:\\p\\src", "C:\\p\\src\\a\\b.js"],
  ["c:\\q\\*.js", "C:\\q", "C:\\q\\b.js"],
  ["D:/*.js", "D:\\", "d:\\b.js"],
  ["\\\\server\\share\\*.js", "\\\\server\\share\\", "\\\\server\\share\\b.js"],
])("reads %s on Windows", (pattern, base, file) => {
  const glob = parseGlob(pattern, "C:\\p", win32);
  expect(glob.base).toBe(base);
  expect([file, "E:\\b.js"].filter(glob.matches)).toEqual([file]);
});

it("takes a path with parentheses for no glob", () => {
  expect(parseGlob("app/(shop)/page.js", "/p", posix)).toBeUndefined();
  expect(parseGlob("app\\(shop)\\page.js", "C:\\p", win32)).toBeUndefined();
});
