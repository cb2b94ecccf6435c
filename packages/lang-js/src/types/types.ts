import type { Node } from "../ast/index.js";
import type { Context } from "../define-rule.js";
import { sharedCompiler } from "./compiler/compiler.js";
import { programOf } from "./compiler/find-program.js";
import { compilerPath, SOURCE_FILE } from "./compiler/paths.js";
import type { Server } from "./compiler/server.js";
import { namedTsconfigs } from "./compiler/tsconfig.js";
import { remember } from "./memo.js";
import { NodeMap } from "./node-map.js";
import { NodeQuery, Question } from "./node-query.js";
import {
  type APIRequestGenerator,
  type Checker,
  is,
  type Program,
  type Signature,
  type ts,
  type Type,
  TypeFlags,
  type TypeSymbol,
} from "./typescript.js";

/** The part of a rule's context that says which text it is about. */
export type TypedContext = Pick<
  Context,
  "sourceCode" | "project" | "filename" | "physicalFilename" | "embedding" | "languageOptions"
>;

interface Opened {
  server: Server;
  checker: Checker;
  program: Program;
  sourceFile: ts.SourceFile;
  nodes: NodeMap;
  isTrusted: boolean;
}

/** Types, symbols and signatures belong to one checker, so what is known of them holds for as long as they live. */
const texts = new WeakMap<Type, string>();
const constraints = new WeakMap<Type, Type>();
const symbolTypes = new WeakMap<Checker, Map<TypeSymbol, Type>>();
const withMembers = new WeakSet<Type>();
const assignability = new WeakMap<Type, Map<Type, boolean>>();

/** Nodes that cost much to check, have no type, or show their type. They are fetched only with others of their kind. */
const APART = /(?:Statement|Declaration|Literal|(?:Empty|Function|Object|Class|Array)Expression|JSXElement)$/;
const groups = new Map<string, string>();
const groupOf = ({ type }: Node): string => remember(groups, type, () => (APART.test(type) ? type : ""));

const TYPE = new Question(groupOf);
const SYMBOL = new Question(groupOf);
/** Rules ask this about few kinds of node, such as assertions and async functions. */
const CONTEXTUAL_TYPE = new Question((node) => ("async" in node && node.async ? `async ${node.type}` : node.type));

/** A longer list of nodes is cut up, so that both processes have work at the same time. */
const NODES_IN_A_REQUEST = 120;

/** The types of one file. The compiler starts at the first question. */
export class Types {
  readonly #context: TypedContext;
  readonly #types: NodeQuery<Type>;
  readonly #symbols: NodeQuery<TypeSymbol | undefined>;
  readonly #contextualTypes: NodeQuery<Type | undefined>;
  readonly #signatures = new Map<Node, Signature>();
  #opened: Opened | undefined;

  constructor(context: TypedContext) {
    this.#context = context;
    const { sourceCode } = context;
    this.#types = new NodeQuery(TYPE, sourceCode, (nodes) => this.#fetchTypes(nodes));
    this.#symbols = new NodeQuery(SYMBOL, sourceCode, (nodes) => this.checker.getSymbolAtLocation(this.#mapped(nodes)));
    this.#contextualTypes = new NodeQuery(CONTEXTUAL_TYPE, sourceCode, (nodes) => this.#fetchContextualTypes(nodes));
  }

  get project(): TypedContext["project"] {
    return this.#context.project;
  }

  /** The compiler's own checker, for all that has no method here. Each call is a request to another process. */
  get checker(): Checker {
    return this.#open().checker;
  }

  get program(): Program {
    return this.#open().program;
  }

  get sourceFile(): ts.SourceFile {
    return this.#open().sourceFile;
  }

  /** False if the tsconfig is broken or packages are missing. An `any` then says nothing about the code. */
  get isTrusted(): boolean {
    return this.#open().isTrusted;
  }

  /** The node of the compiler's tree that the checker takes. */
  compilerNodeOf(node: Node): ts.Node {
    return this.#open().nodes.get(node);
  }

  /** The type of an expression, a declaration or a type annotation. */
  typeOf(node: Node): Type {
    return this.#types.get(node);
  }

  /** The same, with the constraint in place of a type parameter. */
  constrainedTypeOf(node: Node): Type {
    return this.constraintOf(this.typeOf(node));
  }

  /** The type that the place of an expression expects. */
  contextualTypeOf(expression: Node): Type | undefined {
    return this.#contextualTypes.get(expression);
  }

  /** What a name refers to. For an imported name, that is the import. */
  symbolOf(name: Node): TypeSymbol | undefined {
    return this.#symbols.get(name);
  }

  /** The overload that a call, a `new` or a tagged template uses, with its type arguments filled in. */
  signatureOf(call: Node): Signature | undefined {
    return this.signaturesOf([call])[0];
  }

  /** The same for many calls, in one request. */
  signaturesOf(calls: readonly Node[]): (Signature | undefined)[] {
    const unknown = calls.filter((call) => !this.#signatures.has(call));
    const fetched = this.#batch(this.#mapped(unknown).map((call) => this.checker.getResolvedSignature.gen(call)));
    fetched.forEach((signature, index) => this.#signatures.set(unknown[index]!, signature));
    return calls
      .map((call) => this.#signatures.get(call)!)
      .map((signature) => (this.checker.isUnknownSignature(signature) ? undefined : signature));
  }

  /** What is known of a generic type: `string` for a `T extends string`, `unknown` for a plain `T`. Others stay. */
  constraintOf(type: Type): Type {
    if (!mayBeGeneric(type)) return type;
    return remember(
      constraints,
      type,
      () => this.checker.getBaseConstraintOfType(type) ?? this.checker.getUnknownType(),
    );
  }

  /** The type of a variable, a parameter or a property. */
  typeOfSymbol(symbol: TypeSymbol): Type {
    const known = remember(symbolTypes, this.checker, () => new Map<TypeSymbol, Type>());
    return remember(known, symbol, () => this.checker.getTypeOfSymbol(symbol));
  }

  isAssignable(source: Type, target: Type): boolean {
    if (source === target) return true;
    const known = remember(assignability, source, () => new Map<Type, boolean>());
    return remember(known, target, () => this.checker.isTypeAssignableTo(source, target));
  }

  /** A type as code, for a message. */
  textOf(type: Type): string {
    return remember(texts, type, () => this.checker.typeToString(type));
  }

  #fetchTypes(nodes: readonly Node[]): Type[] {
    const types = this.#open().server.inTurn(this.#requestsForTypes(nodes)).flat();
    // Nearly every question about a union starts with its members, which the type then keeps.
    const unions = [...new Set(types)].filter((type) => !withMembers.has(type)).filter((type) => type.isUnionType());
    for (const union of unions) withMembers.add(union);
    if (unions.length > 1) this.#batch(unions.map((type) => type.getTypes.gen()));
    return types;
  }

  *#requestsForTypes(nodes: readonly Node[]): Generator<APIRequestGenerator<Type[]>> {
    for (let start = 0; start < nodes.length; start += NODES_IN_A_REQUEST)
      yield this.checker.getTypeAtLocation.gen(this.#mapped(nodes.slice(start, start + NODES_IN_A_REQUEST)));
  }

  #fetchContextualTypes(nodes: readonly Node[]): (Type | undefined)[] {
    const mapped = this.#mapped(nodes);
    const types = this.#batch(mapped.filter(is.isExpression).map((node) => this.checker.getContextualType.gen(node)));
    let next = 0;
    return mapped.map((node) => (is.isExpression(node) ? types[next++] : undefined));
  }

  #mapped(nodes: readonly Node[]): ts.Node[] {
    return nodes.map((node) => this.compilerNodeOf(node));
  }

  #batch<T>(requests: readonly APIRequestGenerator<T>[]): T[] {
    const results: T[] = [];
    for (let start = 0; start < requests.length; start += NODES_IN_A_REQUEST)
      results.push(...(this.#open().server.api.batch(...requests.slice(start, start + NODES_IN_A_REQUEST)) as T[]));
    return results;
  }

  #open(): Opened {
    return (this.#opened ??= open(this.#context));
  }
}

/** The types of the text that a rule looks at. Embedded code, and a file that TypeScript does not read, have none. */
export function typesOf(context: TypedContext): Types | undefined {
  const { sourceCode, embedding, filename, physicalFilename } = context;
  if (embedding || filename !== physicalFilename || !SOURCE_FILE.test(filename)) return undefined;
  const slot = sourceCode.memo(newSlot);
  return (slot.types ??= new Types(context));
}

function newSlot(): { types?: Types } {
  return {};
}

function open({ project, filename, sourceCode, languageOptions }: TypedContext): Opened {
  const { server } = sharedCompiler();
  // A server that was ended from outside is no fault of this file.
  if (!server.answers()) server.stop();
  const file = compilerPath(filename);
  const { program: openProgram, doubt } = programOf(
    file,
    project,
    namedTsconfigs(languageOptions.parserOptions, project),
  );
  if (doubt) project.notice(`${doubt} Types are incomplete, so the rules about \`any\` report nothing there.`);
  const { checker, program } = openProgram.withText(file, sourceCode.text, project);
  const sourceFile = program.getSourceFile(file);
  if (!sourceFile) throw new Error("The TypeScript compiler did not take this file into its program.");
  return {
    server: openProgram.server,
    checker,
    program,
    sourceFile,
    nodes: new NodeMap(sourceFile),
    isTrusted: doubt === undefined,
  };
}

function mayBeGeneric(type: Type): boolean {
  if (type.flags & (TypeFlags.InstantiableNonPrimitive | TypeFlags.Index)) return true;
  const isCompound = (type.isUnionType() || type.isIntersectionType()) && !(type.flags & TypeFlags.Primitive);
  return isCompound && type.getTypes().some(mayBeGeneric);
}
