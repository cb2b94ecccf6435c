import { validateSchema, type ASTNode } from "graphql";
import { defineRule } from "../../define-rule.js";
import { hasTypeSystem, type LoadedSchema } from "../../project/load-schema.js";
import { documentOf } from "../../syntax/document.js";
import { headOf } from "../../syntax/nodes.js";
import { asSchema } from "../examples.js";
import { reportAgainstSchema } from "../schema-report.js";
import { withoutLines } from "./without-lines.js";

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Require the schema as a whole to follow the type system's rules",
      why: "A server does not start if, for example, a type lacks a field of its interface. Each problem is reported in the file that causes it.",
      bad: [
        asSchema("type Query { node: Node }\ninterface Node { id: ID! }\ntype User implements Node { name: String }"),
      ],
      good: [asSchema("type Query { node: Node }\ninterface Node { id: ID! }\ntype User implements Node { id: ID! }")],
      recommended: true,
    },
    messages: { invalid: "{{message}}" },
  },
  create(context) {
    const services = context.sourceCode.parserServices;
    const { document } = services;
    if (!hasTypeSystem(document) || !services.requireSchema()) return {};
    const loaded = services.loadedSchema!;
    if (!loaded.documents.has(document.path)) return {};

    return {
      Document() {
        for (const { node, message } of faultsByFile(loaded).get(document.path) ?? []) {
          if (documentOf(node)!.text !== document.text) continue;
          reportAgainstSchema(context, { range: headOf(node), messageId: "invalid", data: { message } });
        }
      },
    };
  },
});

type Faults = Map<string, { node: ASTNode; message: string }[]>;

const known = new WeakMap<LoadedSchema, Faults>();

/** A schema may have thousands of files, so it is validated once for them all. */
function faultsByFile(loaded: LoadedSchema): Faults {
  let faults = known.get(loaded);
  if (faults) return faults;
  known.set(loaded, (faults = new Map() as Faults));

  const documents = [...loaded.documents.values()].flat();
  // `known-type-names` reports a missing type, and its stand-in would cause more errors here. An interpolation may
  // supply what seems to be missing.
  if (loaded.missingTypes.size > 0 || documents.some(({ holes }) => holes.length > 0)) return faults;
  for (const { message, nodes } of withoutLines(documents, () => validateSchema(loaded.schema))) {
    const node = nodes?.at(-1);
    const file = node && documentOf(node)?.path;
    if (!node || file === undefined) continue;
    if (!faults.has(file)) faults.set(file, []);
    faults.get(file)!.push({ node, message });
  }
  return faults;
}
