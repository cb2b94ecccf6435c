import { parseData } from "./parse-data.js";

it.each([
  ["a.json", '{ "a": [1, [], {},], "b": ",}", /* , */ }', { a: [1, [], {}], b: ",}" }],
  ["a.json", '{ /* one */ "a": 1 }', { a: 1 }],
  [".arc", '// one\n{ "a": 1 }', { a: 1 }],
  [".arc", "a: off\nb: [no, 1]", { a: "off", b: ["no", 1] }],
  ["a.YML", "a: 1\rb: 2\r", { a: 1, b: 2 }],
  ["a.yaml", "a: &x { b: 1 }\nc: { <<: *x, d: 2 }", { a: { b: 1 }, c: { b: 1, d: 2 } }],
  [
    "a.yaml",
    "since: 2024-05-01\nat: [2024-05-02 10:00:00 +2]",
    { since: "2024-05-01", at: ["2024-05-02 10:00:00 +2"] },
  ],
])("reads %s with %j", (file, text, value) => {
  expect(parseData(file, text)).toEqual(value);
});

it.each([
  ["a.json", '{\n  "a": 1\n  "b": 2\n}', "Comma expected at line 3, column 3."],
  ["a.yaml", "a: 1\na: 2", "at line 2, column 1."],
])("shows the line of a mistake in %s", (file, text, pattern) => {
  expect(() => parseData(file, text)).toThrow(pattern);
});
