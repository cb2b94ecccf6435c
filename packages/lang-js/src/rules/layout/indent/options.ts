import * as z from "zod/mini";

const levels = z.int().check(z.minimum(0));
const levelsOrOff = z.union([levels, z.literal("off")]);
const listStyle = z.union([levels, z.enum(["first", "off"])]);
const functionStyle = z.strictObject({ parameters: listStyle, body: levels });
const selector = z.string().check(z.refine((text) => !text.endsWith(":exit"), 'A selector cannot end in ":exit" here'));

const style = z.strictObject({
  SwitchCase: levels,
  VariableDeclarator: z.union([
    listStyle,
    z.partial(z.strictObject({ var: listStyle, let: listStyle, const: listStyle })),
  ]),
  outerIIFEBody: levelsOrOff,
  MemberExpression: levelsOrOff,
  FunctionDeclaration: functionStyle,
  FunctionExpression: functionStyle,
  StaticBlock: z.strictObject({ body: levels }),
  CallExpression: z.strictObject({ arguments: listStyle }),
  ArrayExpression: listStyle,
  ObjectExpression: listStyle,
  ImportDeclaration: listStyle,
  flatTernaryExpressions: z.boolean(),
  offsetTernaryExpressions: z.boolean(),
  ignoredNodes: z.array(selector),
  ignoreComments: z.boolean(),
});

export type Style = z.infer<typeof style>;

/** A number of levels, `"first"` for under the first item, or `"off"` for anywhere. */
export type ListStyle = z.infer<typeof listStyle>;

export const schema = z.tuple([z.union([z.literal("tab"), levels]), style]);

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
