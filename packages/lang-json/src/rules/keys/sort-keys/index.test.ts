import { RuleTester } from "@polyglint/core/testing";
import { jsonc } from "../../../language.js";
import rule from "./index.js";

const groups = ["asc", { allowLineSeparatedGroups: true }];
const sorts = (code, output, errors = 1, options = []) => ({ code, output, errors, options });
/** `around` has a `%` in the place of an object with two keys, which are out of order. */
const pair = (filename, around, [first, second] = ["b", "a"]) => ({
  filename,
  code: around.replace("%", () => `{"${first}":1,"${second}":2}`),
  output: around.replace("%", () => `{"${second}":2,"${first}":1}`),
  errors: 1,
});
const suggested = ({ output, ...rest }) => ({ ...rest, errors: [{ suggestions: [{ output }] }] });

new RuleTester({ language: jsonc }).run("sort-keys", rule, {
  valid: [
    '{"Z":1,"a":2,"a":3}',
    { code: '{"a":1,"Z":2}', options: ["asc", { caseSensitive: false }] },
    { code: '{"v10":1,"v9":2}', options: ["desc", { natural: true }] },
    { code: '{"y":1,"x":2}', options: ["asc", { minKeys: 3 }] },
    { code: '{"y":1,\r\n \r\n// x\r\n"x":2}', options: groups },
  ],
  invalid: [
    sorts('{"z":1, "y":2, "x":3,}', '{"x":3, "y":2, "z":1,}', 2),
    sorts('{"y":1,"x":2,"y":0}', '{"x":2,"y":1,"y":0}'),
    sorts('{\n // Y\n "y":1, // y\n /* X */\n "x":2 // x\n}', '{\n /* X */\n "x":2, // x\n // Y\n "y":1 // y\n}'),
    sorts('{ /*Y*/ "y":1 /*y*/, /*X*/ "x":2 }', '{ /*X*/ "x":2, /*Y*/ "y":1 /*y*/ }'),
    sorts('{ // top\n// heading\n\n"y":1,\n"x":2\n// end\n}', '{ // top\n// heading\n\n"x":2,\n"y":1\n// end\n}'),
    sorts('{"y":1, // y\r\n"x":2}', '{"x":2,\r\n"y":1 // y\r\n}'),
    sorts('{"y":1 // y\n,"x":2}', '{"x":2\n,"y":1 // y\n}'),
    sorts('{"z":1,\n"y":2,\n\n"x":3}', '{"y":2,\n"z":1,\n\n"x":3}', 1, groups),
    sorts('{"y":1,\n/*\n\n*/"x":2}', '{/*\n\n*/"x":2,\n"y":1}', 1, groups),
    sorts('{"y":1,\n/* polyglint-disable */ "z":2,\n/* polyglint-enable */ "x":3}', null),
    pair("package.json", '{"dependencies":%}'),
    pair("package.json", '{"scripts":%}'),
    pair("data.json", '{"exports":%}'),
    {
      ...sorts('{"name":1,"exports":{"default":1,"node":2}}', '{"exports":{"default":1,"node":2},"name":1}'),
      filename: "package.json",
    },
    { filename: "package.json", code: '{"scripts":{"all":"run-s b:*","b:2":"","b:1":""}}', output: null, errors: 1 },
    ...[
      pair("package.json", '{"exports":%}'),
      pair("package.json", '{"imports":{"#a":[%]}}'),
      pair("package.json", '{"publishConfig":{"exports":{".":%}}}'),
      pair("package.json", '{"typesVersions":%}'),
      pair("package.json", '{"jest":{"moduleNameMapper":%}}'),
      pair("package.json", '{"postcss":{"plugins":%}}'),
      pair(".postcssrc.json", '{"plugins":%}'),
      pair("composer.json", '{"repositories":%}'),
      pair("manifest.json", '{"exports":%}', ["node", "default"]),
      pair("routes.json", "%", ["^/b/.*", "^/.*"]),
      pair("saved.json", "%", ["__type", "Name"]),
    ].map(suggested),
  ],
});
