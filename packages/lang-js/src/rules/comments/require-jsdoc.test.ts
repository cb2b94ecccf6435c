import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./require-jsdoc.js";

new RuleTester({ language: { ...js, files: ["*.ts"] } }).run("require-jsdoc", rule, {
  valid: [
    "class A { b() {} } const c = () => 1, d = function () {}",
    "/** a */\n// note\nexport default async function () {}",
    "/** a */ export function f(a: 1); export function f(a: 2); export function f(a) {}",
    {
      code: "/** a */ @b export class A { /** c */ @d e() {} @d /** f */ g() {} }",
      options: [
        {
          require: {
            MethodDefinition: true,
            ClassDeclaration: true,
            ArrowFunctionExpression: true,
            FunctionExpression: true,
          },
        },
      ],
    },
    {
      code: "/** a */ export @b class A { /** c */ d(a: 1); d(a) {} }",
      options: [
        {
          require: {
            MethodDefinition: true,
            ClassDeclaration: true,
            ArrowFunctionExpression: true,
            FunctionExpression: true,
          },
        },
      ],
    },
    {
      code: "/** a */ export const a = (() => 1) as B",
      options: [
        {
          require: {
            MethodDefinition: true,
            ClassDeclaration: true,
            ArrowFunctionExpression: true,
            FunctionExpression: true,
          },
        },
      ],
    },
    {
      code: "/** a */ a.b = c.d = function () {}",
      options: [
        {
          require: {
            MethodDefinition: true,
            ClassDeclaration: true,
            ArrowFunctionExpression: true,
            FunctionExpression: true,
          },
        },
      ],
    },
    {
      code: "a = { /** b */ b() {}, /** c */ c: function () {} }",
      options: [
        {
          require: {
            MethodDefinition: true,
            ClassDeclaration: true,
            ArrowFunctionExpression: true,
            FunctionExpression: true,
          },
        },
      ],
    },
    {
      code: "run(function a() {}, () => 1); new A(function () {}); (function () {})()",
      options: [
        {
          require: {
            MethodDefinition: true,
            ClassDeclaration: true,
            ArrowFunctionExpression: true,
            FunctionExpression: true,
          },
        },
      ],
    },
    {
      code: "/** a */ function a() { if (b) return function () {}; /** c */ return function c() {} }",
      options: [
        {
          require: {
            MethodDefinition: true,
            ClassDeclaration: true,
            ArrowFunctionExpression: true,
            FunctionExpression: true,
          },
        },
      ],
    },
  ],
  invalid: [
    { code: "/* a */ function a() {}", errors: [{ column: 9 }] },
    { code: "/** Licence */\n\nfunction a() {}", errors: [{ column: 1 }] },
    { code: "/** a */ function a(); function b() {}", errors: [{ column: 24 }] },
    {
      code: "/** a */ class A { b() {} c = () => 1 }",
      options: [
        {
          require: {
            MethodDefinition: true,
            ClassDeclaration: true,
            ArrowFunctionExpression: true,
            FunctionExpression: true,
          },
        },
      ],
      errors: [{ column: 20 }, { column: 31 }],
    },
    {
      code: "/** a */ a = { b() {}, c: function () {} }",
      options: [
        {
          require: {
            MethodDefinition: true,
            ClassDeclaration: true,
            ArrowFunctionExpression: true,
            FunctionExpression: true,
          },
        },
      ],
      errors: [{ column: 16 }, { column: 24 }],
    },
    {
      code: "/** a */ let a = () => 1, b = function () {}",
      options: [
        {
          require: {
            MethodDefinition: true,
            ClassDeclaration: true,
            ArrowFunctionExpression: true,
            FunctionExpression: true,
          },
        },
      ],
      errors: [{ column: 31 }],
    },
    {
      code: "/** a */ function a() { return function b() {} }",
      options: [
        {
          require: {
            MethodDefinition: true,
            ClassDeclaration: true,
            ArrowFunctionExpression: true,
            FunctionExpression: true,
          },
        },
      ],
      errors: [{ column: 32 }],
    },
    {
      code: "a.b = function () {}",
      options: [
        {
          require: {
            MethodDefinition: true,
            ClassDeclaration: true,
            ArrowFunctionExpression: true,
            FunctionExpression: true,
          },
        },
      ],
      errors: [{ column: 7 }],
    },
  ],
});
