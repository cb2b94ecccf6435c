import { analyzeJavaScript } from "../scope/javascript.js";
import { analyzeQuickly } from "../scope/quick/index.js";
import { scopeSettings } from "../scope/settings.js";
import { analyzeTypeScript } from "../scope/typescript.js";

/** What the quick analysis and the library say of a file, as lines. `quick` is missing if it gives up. */
export function bothAnalyses(sourceCode, options, isTypeScript) {
  const settings = scopeSettings(sourceCode, options);
  const quick = analyzeQuickly(sourceCode.ast, isTypeScript, settings);
  const library = isTypeScript ? analyzeTypeScript(sourceCode, settings) : analyzeJavaScript(sourceCode, settings);
  return { quick: quick && describe(quick, sourceCode), library: describe(library, sourceCode) };
}

function describe(manager, sourceCode) {
  const numbers = new Map(manager.scopes.map((scope, index) => [scope, index]));
  const at = (node) => (node ? `${node.type}@${node.range[0]}` : "-");
  const named = (variable) => (variable ? `${variable.name}#${numbers.get(variable.scope)}` : "-");
  const listed = (references) => references.map(({ identifier }) => identifier.range[0]).join();
  const variableLine = (variable) => [
    `variable ${named(variable)} [${variable.identifiers.map(at)}] [${listed(variable.references)}]`,
    ...variable.defs.map((def) => [def.type, at(def.name), at(def.node), at(def.parent), !!def.rest].join(" ")),
  ];

  const lines = manager.scopes.flatMap((scope) => [
    `scope ${scope.type} ${at(scope.block)} strict=${scope.isStrict} ${scope.functionExpressionScope}`,
    `upper ${numbers.get(scope.upper)} vars ${numbers.get(scope.variableScope)} ${scope.childScopes.map((child) => numbers.get(child))}`,
    `acquire ${[false, true].map((inner) => numbers.get(manager.acquire(scope.block, inner)))} set ${[...scope.set.keys()]}`,
    ...scope.variables.flatMap((variable) => [
      ...variableLine(variable),
      `${variable.isTypeVariable} ${variable.isValueVariable} ${variable.defs.map((def) => [def.isTypeDefinition, def.isVariableDefinition])}`,
    ]),
    ...scope.references.map((reference) =>
      [
        `reference ${reference.identifier.name} ${at(reference.identifier)} ${named(reference.resolved)}`,
        ...[reference.isRead(), reference.isWrite(), !!reference.init, at(reference.writeExpr)],
        ...[reference.isTypeReference, reference.isValueReference],
      ].join(" "),
    ),
    `through ${listed(scope.through)}`,
  ]);
  const declared = [...new Set(sourceCode.tree.nodes)].flatMap((node) => {
    const variables = manager.getDeclaredVariables(node);
    return variables.length > 0 ? `declares ${at(node)} ${variables.map(named)}` : [];
  });
  return [...lines, ...manager.globalScope.implicit.variables.flatMap(variableLine), ...declared];
}
