import path from "node:path";
import { pathToFileURL } from "node:url";
import { lacksBrowser, launchBrowser } from "../support/browser.js";
import { project } from "../support/project.js";
import { HOSTILE, hostileFiles } from "./hostile.js";

/** 5,000 problems. */
const files = {
  "polyglint.config.json": {
    rules: { "no-debugger": "warn", "no-regex-spaces": "error", "json/no-duplicate-keys": "error" },
  },
  ...Object.fromEntries(Array.from({ length: 50 }, (_, index) => [`src/${index}.js`, "debugger;\n".repeat(99)])),
  "fixable.js": "/a  b/;\n".repeat(30),
  "data.json": `{${Array(21).fill('"a": 1').join(",\n")}}`,
};

if (lacksBrowser) console.warn("The HTML reports are not tested: put chromium on PATH, or set CHROMIUM_PATH.");

describe.skipIf(lacksBrowser)("in Chromium", () => {
  let browser;
  beforeAll(async () => void (browser = await launchBrowser()), 60_000);
  afterAll(() => browser?.close());

  /** Fails the test if the page has an error, opens a dialog or asks for anything but itself. */
  async function open(tree, ...args) {
    const { run, root } = project(tree);
    run([...args, "-o", "report.html"]);
    const url = pathToFileURL(path.join(root, "report.html")).href;
    const page = await browser.newPage({ viewport: { width: 1600, height: 1000 }, offline: true });
    const surprises = [];
    page.on("pageerror", (error) => surprises.push(error.message));
    page.on("console", (message) => surprises.push(message.text()));
    page.on("dialog", (dialog) => surprises.push(dialog.message()));
    page.on("request", (request) => request.url() !== url && surprises.push(request.url()));
    onTestFinished(() => expect(surprises).toEqual([]));
    await page.goto(url);
    return page;
  }

  it("breaks problems down, filters them and shows a page at a time", async () => {
    const page = await open(files, "-f", "html");
    const status = () => page.textContent("output");
    expect(await status()).toBe("5,000 problems in 52 files");
    expect(await page.locator("#by-language .bar").allTextContents()).toEqual(["js4,980", "json20"]);
    expect(await page.locator(".problem").count()).toBe(100);
    await page.click(".more");
    expect(await page.locator(".problem").count()).toBe(200);

    await page.click("#by-language [title=json]");
    expect(await page.locator("#by-rule .bar").allTextContents()).toEqual(["json/no-duplicate-keys20"]);
    await page.getByLabel("Language").selectOption("");
    await page.getByLabel("Severity").selectOption("error");
    expect(await status()).toBe("50 problems in 2 files");
    await page.getByLabel("Fixable").check();
    expect(await status()).toBe("30 problems in 1 file");
    expect(await page.locator(".problem >> nth=0").locator(".row:has(mark)").allTextContents()).toEqual([
      "1/a  b/;",
      "-1/a  b/;",
      "+1/a {2}b/;",
    ]);

    await page.click(".problem a >> nth=0");
    expect(await page.textContent(":target h3")).toBe("no-regex-spaces");
    await page.getByLabel("Search").fill("src/7");
    expect(await page.textContent("#problems .empty")).toBe("No problem matches these filters.");
  });

  it("folds one file or all, and keeps that while the filters change", async () => {
    const page = await open({ ...files, "big.js": "debugger;\n".repeat(150) }, "-f", "html");
    const visible = () => page.locator(".file[open] .problem").count();
    await page.click(".fold");
    expect([await page.locator(".file").count(), await visible()]).toEqual([53, 0]);
    expect(await page.textContent(".file summary")).toBe("big.js150 warnings");
    await page.click(".file summary >> nth=0");
    await expect.poll(visible).toBe(100);
    await page.click(".rest >> nth=0");
    expect([await visible(), await page.isVisible(".rest >> nth=0")]).toEqual([150, false]);

    await page.click(".fold");
    await page.click(".file summary >> nth=0");
    await expect.poll(() => page.isVisible(".problem >> nth=0")).toBe(false);
    await page.getByLabel("Search").fill(".js");
    await expect.poll(() => page.textContent(".file[open] h3")).toBe("data.json");
  });

  it("has a rule picker that updates both charts", async () => {
    const page = await open(files, "-f", "html-charts", "--stats");
    const picture = () => page.locator("#scatter canvas").screenshot();
    expect(await page.locator("#shares .bar").count()).toBe(3);
    const before = await picture();
    await page.getByLabel("Timed rule").selectOption("json/no-duplicate-keys");
    expect(await page.getAttribute("#shares [aria-pressed=true]", "title")).toBe("json/no-duplicate-keys");
    expect((await picture()).equals(before)).toBe(false);
    await page.hover("#scatter .u-over");
    await expect.poll(() => page.textContent("#scatter .caption")).toMatch(/s · .*B · .*\.json$/);
    expect(await page.textContent("output")).toBe("5,000 problems in 52 files");
  });

  it("says to add --stats, and that there are no problems", async () => {
    const page = await open({ "a.js": "" }, "-f", "html-charts");
    expect(await page.textContent("#dashboard")).toContain("Add --stats");
    expect(await page.textContent("#problems .empty")).toBe("No problems found.");
  });

  it.each(["html", "html-charts"])("%s shows hostile text as text", async (format) => {
    const page = await open(hostileFiles, "-f", format, "--stats");
    const markup = HOSTILE.split("\n")[0];
    expect(await page.textContent(".file h3")).toContain("<img src=x onerror=alert(1)>");
    for (const part of [".message", ".problem pre", ".proposal", ".rule"])
      expect(await page.textContent(part)).toContain(markup);
    expect([await page.locator("img").count(), await page.title()]).toEqual([0, "Polyglint report"]);
    const links = await page.locator(".problem a").evaluateAll((all) => all.map((link) => link.getAttribute("href")));
    expect(links).toEqual(["https://example.com/linked?a=|", "#rule-1"]);
  });
});
