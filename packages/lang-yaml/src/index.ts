export { defineRule } from "./define-rule.js";
export { yaml } from "./language.js";
export type {
  AliasNode,
  AnchorNode,
  ContentNode,
  DocumentNode,
  MappingNode,
  PairNode,
  ScalarNode,
  SequenceNode,
  StreamNode,
  TagNode,
  ValueNode,
  YamlComment,
  YamlNode,
  YamlSyntax,
  YamlToken,
} from "./syntax/ast.js";
