/**
 * The one module that imports TypeScript's client. The `typescript` package is no dependency, because installing it
 * would link its `tsc` over the user's own. The build bundles the client into this module instead.
 */
export {
  API,
  ElementFlags,
  ModuleKind,
  ModuleResolutionKind,
  ObjectFlags,
  SymbolFlags,
  TypeFlags,
  TypeFormatFlags,
  TypePredicateKind,
} from "typescript-native/sync";
export type {
  APIRequestGenerator,
  Checker,
  CompilerOptions,
  NodeHandle,
  ParsedCommandLine,
  Program,
  Project as CompilerProject,
  Signature,
  Snapshot,
  Symbol as TypeSymbol,
  Type,
} from "typescript-native/sync";
export type { SyncTransport } from "typescript-native/sync/transport";
export { getJSDocTags, getTextOfJSDocComment, NodeFlags, SyntaxKind } from "typescript-native/ast";
export type * as ts from "typescript-native/ast";
export * as is from "typescript-native/ast/is";
export { serverFS } from "typescript-native/fs";
export type { FileSystemCallbacks } from "typescript-native/fs";
