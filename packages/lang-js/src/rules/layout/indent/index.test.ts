import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../../language.js";
import rule from "./index.js";

/** Code that is right as it stands, and that comes back once the indentation of every line is taken away. */
const rebuilt = (code: string, style = {}, filename = "a.js") => ({ code, options: [2, style], filename });

const shapes = [
  rebuilt("if (a)\n  b();\nelse if (c) {\n  d();\n}\nfor (\n  e;\n  f;\n)\n  g();"),
  rebuilt("switch (a) {\n  case 1:\n    b();\n  default: {\n    c();\n  }\n}", { SwitchCase: 1 }),
  rebuilt("var a = {\n    b: 1\n  },\n  c = [\n    2\n  ];"),
  rebuilt("const a = 1,\n      b = 2;\nlet c,\n    d;", { VariableDeclarator: { const: "first", let: 2 } }),
  rebuilt("(function () {\nif (a)\n  b();\n})();", { outerIIFEBody: 0 }),
  rebuilt("a\n    .b(() => {\n      c;\n    })\n    ?.d;", { MemberExpression: 2 }),
  rebuilt("function f(a,\n           b) {\n    c;\n}", { FunctionDeclaration: { parameters: "first", body: 2 } }),
  rebuilt("f = (\n    a\n) =>\n  b;", { FunctionExpression: { parameters: 2 } }),
  rebuilt("f(a,\n  b);\nnew G(c,\n      d);", { CallExpression: { arguments: "first" } }),
  rebuilt("f([{\n  a\n},\n{\n  b\n}]);"),
  rebuilt("x = [a,\n     b, {\n         c\n     }];", { ArrayExpression: "first", ObjectExpression: 2 }),
  rebuilt("import { a,\n         b }\n  from 'c';\nexport {\n  a\n};", { ImportDeclaration: "first" }),
  rebuilt("export {\n  a\n} from 'b' with { type: 'json' };"),
  rebuilt("class A\n  extends B {\n  c =\n    1;\n  static {\n      d;\n  }\n}", { StaticBlock: { body: 2 } }),
  rebuilt("a\n  ? b\n  : c\n    ? d\n    : (\n      e\n    );"),
  rebuilt("f(\n  a ? b :\n  c ? d :\n  e\n);", { flatTernaryExpressions: true }),
  rebuilt("x = a ? b :\n  c ? d :\n  e;\ny = {\n  k: a ? b :\n  c\n};", { flatTernaryExpressions: true }),
  rebuilt("a\n  ? {\n      b\n    }\n  : c;", { offsetTernaryExpressions: true }),
  rebuilt("`a${\n  b\n}`;"),
  rebuilt("<A\n  b={\n    c\n  }\n>\n  <>\n    {d}\n  </>\n</A>;"),
  rebuilt("if (a)\n  b()\n;[c] = d"),
  rebuilt("{\n\n  // a\n\n  b;\r\n  c;\n}"),
  rebuilt(
    "namespace A {\n  export interface B {\n    c: {\n      d(): void;\n    };\n  }\n  enum E {\n    F,\n  }\n}",
    {},
    "a.ts",
  ),
  rebuilt(
    "@A({\n  b,\n})\nexport abstract class C {\n  @D()\n  e = 1;\n  @F\n  g(\n    @H() i: J,\n  ) {}\n  abstract k(): void;\n}",
    {},
    "a.ts",
  ),
  rebuilt("@A({\n  b: [\n    c,\n  ],\n})\nexport class D {}\nclass E {\n  f(@G({\n    h,\n  }) i) {}\n}", {}, "a.ts"),
  rebuilt("class A {\n  @B()\n  static c = {\n    d,\n  };\n  e: {\n    f: F;\n  } = {\n    f,\n  };\n}", {}, "a.ts"),
  rebuilt("a[\n    b\n]\n    ?.[c]\n  ?.(d);", { MemberExpression: 2 }),
  rebuilt("<A>\n  {/* b */\n    /* c */}\n</A>;"),
  rebuilt("a\n  .b()!\n  .c as D;", {}, "a.ts"),
  rebuilt("f<(a: A) => B>(\n  c,\n);\nconst g = <T,>({\n  h,\n}: I): (() => J) => {\n  k;\n};", {}, "a.ts"),
];

const ts = (code: string) => rebuilt(code, {}, "a.ts");

new RuleTester({ language: js }).run("indent", rule, {
  valid: [
    ...shapes,
    "",
    "a &&\n       b;\nc =\n d;",
    "{\n \ta;\n}",
    "`\n   a\n ${b}`;\n/*\n      c\n*/",
    "{\n    a;\n// level with the brace\n}",
    { code: "{\n\ta;\n}", options: ["tab"] },
    rebuilt("{\n     // a\n}", { ignoreComments: true }),
    rebuilt("f(\n     a,\n b\n)\n     .c;", { CallExpression: { arguments: "off" }, MemberExpression: "off" }),
    rebuilt("var a,\n       b;", { VariableDeclarator: "off" }),
    rebuilt("a\n? b\n     : {\n       c\n     };", { ignoredNodes: ["ConditionalExpression"] }),
    rebuilt("{\n     a;\n }", { ignoredNodes: ["*"] }),
    rebuilt(`a${"\n  .b()".repeat(500)};`),
    ts("type A =\n  | {\n      b: 1;\n    }\n  | C<\n      D\n    >;"),
    ts("class A<\n    T,\n  >\n  extends B\n  implements C\n{\n  d:\n    | E\n    | F;\n}"),
    ts("interface A\n  extends B,\n    C {\n  d(e: E,\n    f: F): {\n    g: G;\n  };\n}"),
    ts("type A = B extends C\n  ? (d: {\n      e: E;\n    }) => void\n  : never;"),
    ts("const a = f<\n  B,\n  C\n>(d) as\n  | E\n  | F;"),
  ],
  invalid: [
    ...shapes.map((shape) => ({
      ...shape,
      code: shape.code.replace(/^ +/gm, ""),
      output: shape.code,
      errors: shape.code.match(/^ +/gm)!.length,
    })),
    {
      code: "{\n\ta;\n}",
      output: "{\n    a;\n}",
      errors: [{ message: "This line has 1 tab where it should have 4 spaces.", line: 2, column: 1, endColumn: 2 }],
    },
    { code: "{\n    a;\n\n// b\n\n}", output: "{\n    a;\n\n    // b\n\n}", errors: 1 },
    {
      ...rebuilt("f(\n     {\n  a\n     });", { ignoredNodes: ["CallExpression"] }),
      output: "f(\n     {\n       a\n     });",
      errors: 1,
    },
  ],
});
