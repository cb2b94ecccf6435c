/** The tree that rules see from every parser: ESTree with JSX, and TS-ESTree for TypeScript. */
export type * from "./classes.js";
export type * from "./expressions.js";
export type * from "./flow.js";
export type * from "./functions.js";
export type * from "./jsx.js";
export type * from "./literals.js";
export type * from "./modules.js";
export type * from "./node.js";
export type * from "./patterns.js";
export type * from "./statements.js";
export type * from "./tokens.js";
export type * from "./ts-declarations.js";
export type * from "./ts-expressions.js";
export type * from "./ts-types.js";
