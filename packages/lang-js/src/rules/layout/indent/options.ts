import * as z from "zod/mini";

const levels = z.int().check(z.minimum(0));
const levelsOrOff = z.union([levels, z.literal("off")]);
const listStyle = z.union([levels, z.enum(["first", "off"])]);
const functionStyle = z.strictObject({
  parameters: listStyle.check(
    z.describe("The levels for parameters. `first` aligns them with the first one, and `off` allows any indentation."),
  ),
  body: levels.check(z.describe("The levels for the statements of the body.")),
});
const selector = z.string().check(z.refine((text) => !text.endsWith(":exit"), 'A selector cannot end in ":exit" here'));

const style = z.strictObject({
  SwitchCase: levels.check(z.describe("The levels for `case` and `default` inside a `switch`.")),
  VariableDeclarator: z
    .union([
      listStyle,
      z.partial(
        z.strictObject({
          var: listStyle.check(z.describe("The setting for `var` only.")),
          let: listStyle.check(z.describe("The setting for `let` only.")),
          const: listStyle.check(z.describe("The setting for `const` only.")),
        }),
      ),
    ])
    .check(
      z.describe(
        "The levels for the variables of a declaration that spans lines. `first` aligns them with the first one, and `off` allows any indentation.",
      ),
    ),
  outerIIFEBody: levelsOrOff.check(
    z.describe(
      "The levels for the body of a function that is called immediately at the top level of a file. `off` allows any indentation.",
    ),
  ),
  MemberExpression: levelsOrOff.check(
    z.describe("The levels for a line that continues a chain, such as `.then()`. `off` allows any indentation."),
  ),
  FunctionDeclaration: functionStyle.check(z.describe("The settings for function declarations.")),
  FunctionExpression: functionStyle.check(
    z.describe("The settings for function expressions, methods and arrow functions."),
  ),
  StaticBlock: z
    .strictObject({ body: levels.check(z.describe("The levels for the statements of the body.")) })
    .check(z.describe("The settings for the `static` blocks of classes.")),
  CallExpression: z
    .strictObject({
      arguments: listStyle.check(
        z.describe(
          "The levels for arguments. `first` aligns them with the first one, and `off` allows any indentation.",
        ),
      ),
    })
    .check(z.describe("The settings for calls and `new`.")),
  ArrayExpression: listStyle.check(
    z.describe(
      "The levels for the elements of an array. `first` aligns them with the first one, and `off` allows any indentation.",
    ),
  ),
  ObjectExpression: listStyle.check(
    z.describe(
      "The levels for the properties of an object. `first` aligns them with the first one, and `off` allows any indentation.",
    ),
  ),
  ImportDeclaration: listStyle.check(
    z.describe(
      "The levels for the names in an import. `first` aligns them with the first one, and `off` allows any indentation.",
    ),
  ),
  flatTernaryExpressions: z
    .boolean()
    .check(
      z.describe(
        "Whether a chain of conditional expressions, with one `test ? value :` on each line, stays at one level.",
      ),
    ),
  offsetTernaryExpressions: z
    .boolean()
    .check(
      z.describe(
        "Whether a branch that starts with a bracket gets one more level, so that its content lines up after the `?` or `:`.",
      ),
    ),
  ignoredNodes: z
    .array(selector)
    .check(
      z.describe(
        "Selectors for nodes whose own lines may have any indentation. The nodes inside them are still checked.",
      ),
    ),
  ignoreComments: z.boolean().check(z.describe("Whether comments may have any indentation.")),
});

export type Style = z.infer<typeof style>;

/** A number of levels, `"first"` for under the first item, or `"off"` for anywhere. */
export type ListStyle = z.infer<typeof listStyle>;

export const schema = z.tuple([
  z
    .union([z.literal("tab"), levels])
    .check(
      z.describe(
        "The number of spaces in one level, or `tab` for one tab. The numbers in the second option count levels.",
      ),
    ),
  style,
]);

export const defaultOptions: [number, Style] = [
  4,
  {
    SwitchCase: 0,
    VariableDeclarator: 1,
    outerIIFEBody: 1,
    MemberExpression: 1,
    FunctionDeclaration: { parameters: 1, body: 1 },
    FunctionExpression: { parameters: 1, body: 1 },
    StaticBlock: { body: 1 },
    CallExpression: { arguments: 1 },
    ArrayExpression: 1,
    ObjectExpression: 1,
    ImportDeclaration: 1,
    flatTernaryExpressions: false,
    offsetTernaryExpressions: false,
    ignoredNodes: [],
    ignoreComments: false,
  },
];
