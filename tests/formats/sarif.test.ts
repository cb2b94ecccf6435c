import { createRequire } from "node:module";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { lineHashes } from "../../packages/cli/src/formats/sarif/line-hashes.js";
import { sarif } from "../../packages/cli/src/formats/sarif/sarif.js";
import { project } from "../support/project.js";
import { HOSTILE_NAME, hostileFiles } from "./hostile.js";

const require = createRequire(import.meta.url);
const files = {
  "polyglint.config.json": {
    rules: { "no-debugger": "warn", "no-regex-spaces": "error", "json/no-duplicate-keys": "error" },
  },
  "src/a.js": "debugger;\n/a  b/;\n",
  "src/broken.js": "let a = ;",
};

const fromPackage = createRequire(require.resolve("@microsoft/jest-sarif"));
const ajv = new (require("ajv"))({ schemaId: "auto", format: "full", validateSchema: false, meta: false });
const validate = ajv.compile(fromPackage("./schemas/sarif-2.1.0-rtm.5.json"));

function runOf(tree) {
  const log = JSON.parse(project(tree).run(["-f", "sarif"]).stdout);
  validate(log);
  expect(validate.errors).toBeNull();
  return log.runs[0];
}

it("is valid, with places, rules and fixes", () => {
  const { results, tool } = runOf(files);
  expect(results.map(({ ruleIndex, level }) => `${tool.driver.rules[ruleIndex].id} ${level}`)).toEqual([
    "no-debugger warning",
    "no-regex-spaces error",
    "syntax-error error",
  ]);
  expect(results[1].locations[0].physicalLocation).toMatchObject({
    artifactLocation: { uri: "src/a.js" },
    region: { startLine: 2, startColumn: 1, endColumn: 7 },
  });
  expect(results[1].fixes[0].artifactChanges[0].replacements[0].insertedContent.text).toContain("{2}");
  expect(validate({ version: "2.1.0", runs: [{}] })).toBe(false);
});

it("is valid with no problems, and with hostile text", () => {
  expect(runOf({ "a.js": "" }).results).toEqual([]);
  const { results, tool } = runOf(hostileFiles);
  expect(decodeURIComponent(results[0].locations[0].physicalLocation.artifactLocation.uri)).toBe(HOSTILE_NAME);
  expect(results[0].message.text).toContain("\\[a\\](b)");
  expect(tool.driver.rules.map(({ helpUri }) => helpUri)).toEqual(["https://example.com/linked?a=%7C", undefined]);
});

const cwd = path.resolve("/project");

function runFor(messages, { rulesMeta = {}, ...result } = {}) {
  const filled = messages.map((message) => ({
    ruleId: "a",
    severity: 2,
    message: "No.",
    line: 1,
    column: 1,
    ...message,
  }));
  const results = [{ filePath: path.join(cwd, "a.js"), language: "js", messages: filled, ...result }];
  const log = JSON.parse(sarif(results, { cwd, rulesMeta, lineBreaks: new Map([["js", /\r\n?|[\n\u2028]/]]) }));
  validate(log);
  expect(validate.errors).toBeNull();
  return log.runs[0];
}

it("doubles braces in every message string but not in inserted code, and lists a fix once", () => {
  const suggestion = { desc: "Use {}.", fix: { range: [0, 0], text: "{}" } };
  const { results, tool } = runFor([{ message: "{0} and }", suggestions: [suggestion, suggestion] }], {
    rulesMeta: { a: { docs: { description: "No {", why: "See }" } } },
  });
  expect(results[0].message.text).toBe("{{0}} and }}");
  expect(results[0].fixes).toMatchObject([
    { description: { text: "Use {{}}." }, artifactChanges: [{ replacements: [{ insertedContent: { text: "{}" } }] }] },
  ]);
  expect(tool.driver.rules).toMatchObject([
    { shortDescription: { text: "No {{" }, fullDescription: { text: "See }}" }, help: { text: "See }}" } },
  ]);
});

it("describes every rule, within GitHub's limit", () => {
  const rulesMeta = {
    bare: {},
    odd: { docs: { description: 1, why: " " } },
    long: { docs: { description: "{".repeat(900) } },
  };
  const ruleless = [{ fatal: true }, { crashed: true }, {}].map((kind) => ({ ruleId: null, ...kind }));
  const named = ["unknown", ...Object.keys(rulesMeta)].map((ruleId) => ({ ruleId }));
  const { rules } = runFor([...ruleless, ...named], { rulesMeta }).tool.driver;
  expect(new Set(rules.map(({ shortDescription }) => shortDescription.text)).size).toBe(7);
  for (const { shortDescription, fullDescription, help } of rules) {
    for (const { text } of [shortDescription, fullDescription]) expect(text).toMatch(/^.{10,1000}$/);
    expect(help.text).not.toBe("");
  }
});

it("hashes lines as GitHub does", () => {
  expect(lineHashes("")).toEqual(["c129715d7a2bc9a3:1"]);
  const expected = ["271789c17abda88f:1", "54703d4cd895b18:1", "180aee12dab6264:1", "a23a3dc5e078b07b:1"];
  for (const text of ["a\nb\nc\nd", "\ta \r\nb\r c\rd"]) expect(lineHashes(text)).toEqual(expected);
  const [first, second] = lineHashes("again\n".repeat(40));
  expect(second).toBe(first.replace(":1", ":2"));
});

it("has fingerprints that outlive lines inserted above, and keep their values", () => {
  const fingerprintsAt = (line, source) => runFor([{ line }], { source }).results[0].partialFingerprints;
  const expected = {
    "polyglint/v1": "8966e5a608d1912be7555575194c5352",
    primaryLocationLineHash: "a23a3dc5e078b07b:1",
  };
  expect([fingerprintsAt(1, "d"), fingerprintsAt(3, "x\n\n  d")]).toEqual([expected, expected]);
  expect(fingerprintsAt(1, undefined).primaryLocationLineHash).toMatch(/^\w{32}$/);
});

it("has regions that run forwards, within the text, by the lines that it declares", () => {
  const places = [
    { line: 2, column: 1, endLine: 2, endColumn: 50 },
    { line: 3, column: 2, endLine: 1, endColumn: 1 },
    { line: 9, column: 0 },
  ];
  const { results } = runFor(places, { source: "\uFEFFa\u2028b\rcd" });
  expect(results.map(({ locations }) => locations[0].physicalLocation.region)).toEqual([
    { startLine: 1, startColumn: 3, endLine: 1, endColumn: 4 },
    { startLine: 2, startColumn: 2 },
    { startLine: 2, startColumn: 3 },
  ]);
});

it("has only URIs that SARIF allows", () => {
  const filePath = path.resolve("/elsewhere/a.js");
  const rulesMeta = { a: { docs: { url: "https://example.com/[a]/100%#b#c" } } };
  const { results, tool } = runFor([{}], { filePath, rulesMeta });
  expect(results[0].locations[0].physicalLocation.artifactLocation).toEqual({ uri: pathToFileURL(filePath).href });
  expect(tool.driver.rules[0].helpUri).toBe("https://example.com/%5Ba%5D/100%25#b%23c");
});
