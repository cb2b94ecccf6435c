import { RuleTester } from "@polyglint/core/testing";
import { jsonc } from "../../../language.js";
import rule from "./index.js";

const groups = ["asc", { allowLineSeparatedGroups: true }];
const sorts = (code, output, errors = 1, options = []) => ({ code, output, errors, options });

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
  ],
});
