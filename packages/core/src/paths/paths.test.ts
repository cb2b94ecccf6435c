import { posix, win32 } from "node:path";
import { absolutePath, isWithin, relativePath } from "./paths.js";

describe("on Windows", () => {
  it.each([
    ["C:\\app", "C:\\app\\src\\a.js", "src/a.js"],
    ["C:\\app", "c:\\App\\src\\a.js", "src/a.js"],
    ["C:\\", "C:\\a.js", "a.js"],
    ["C:\\app", "C:\\application\\a.js", "../application/a.js"],
    ["C:\\app", "D:\\app\\a.js", "../D:/app/a.js"],
    ["C:\\app", "\\\\server\\share\\a.js", "../server/share/a.js"],
  ])("from %s, %s is %s", (base, file, relative) => {
    expect(relativePath(base, file, win32)).toBe(relative);
    expect(isWithin(base, file, win32)).toBe(!relative.startsWith("../"));
  });

  it("gives a drive one spelling", () => {
    expect(["c:/app/a.js", "a.js", "C:\\app\\a.js"].map((file) => absolutePath("c:\\app", file, win32))).toEqual(
      Array(3).fill("C:\\app\\a.js"),
    );
  });
});

it("keeps case and backslashes elsewhere", () => {
  expect(relativePath("/app", "/app/a\\b.js", posix)).toBe("a\\b.js");
  expect(["/app", "/app/a", "/App/a", "/apple"].filter((file) => isWithin("/app", file, posix))).toEqual([
    "/app",
    "/app/a",
  ]);
});
