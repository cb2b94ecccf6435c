import { GraphQLError, GraphQLSchema, TypeInfo, ValidationContext } from "graphql";
import { visit, visitInParallel, visitWithTypeInfo } from "graphql";
import type { ASTNode, FragmentDefinitionNode, ValidationRule } from "graphql";
import type { GraphQLServices } from "../../analysis/services.js";

export interface Finding {
  error: GraphQLError;
  /** The node that was being visited. The error's own nodes may all be in other files. */
  at: ASTNode;
}

/** Lets the rules of graphql-js see the fragments of other files. */
class ProjectContext extends ValidationContext {
  services!: GraphQLServices;

  override getFragment(name: string): FragmentDefinitionNode | undefined {
    return this.services.getFragment(name);
  }

  /** graphql-js has a budget that suits one request. A file may hold any number of operations. */
  override spendFragmentWork(): void {}
}

let emptySchema: GraphQLSchema | undefined;
const passes = new WeakMap<GraphQLServices, SpecPass>();

/** Runs all the validation rules of graphql-js that are on for a file in one walk. */
export class SpecPass {
  readonly #services: GraphQLServices;
  readonly #rules = new Set<ValidationRule>();
  readonly #findings = new Map<ValidationRule, Finding[] | undefined>();
  #schema: GraphQLSchema | undefined;

  private constructor(services: GraphQLServices) {
    this.#services = services;
  }

  static of(services: GraphQLServices): SpecPass {
    let pass = passes.get(services);
    if (!pass) passes.set(services, (pass = new SpecPass(services)));
    return pass;
  }

  add(rule: ValidationRule, schema: GraphQLSchema | undefined): void {
    this.#rules.add(rule);
    this.#schema ??= schema;
  }

  /** Gives `undefined` if the document is too complex for the rule. */
  findingsOf(rule: ValidationRule): Finding[] | undefined {
    if (!this.#findings.has(rule) && !this.#run([...this.#rules])) {
      // One rule that gives up must not silence the others.
      for (const single of this.#rules) if (!this.#run([single])) this.#findings.set(single, undefined);
    }
    return this.#findings.get(rule);
  }

  #run(rules: ValidationRule[]): boolean {
    const { ast } = this.#services.document;
    const schema = this.#schema ?? (emptySchema ??= new GraphQLSchema({}));
    const typeInfo = new TypeInfo(schema);
    let at: ASTNode = ast;
    const visitors = rules.map((rule) => {
      const findings: Finding[] = [];
      this.#findings.set(rule, findings);
      const context = new ProjectContext(schema, ast, typeInfo, (error) => findings.push({ error, at }));
      context.services = this.#services;
      return rule(context);
    });
    const track = (node: ASTNode): void => void (at = node);
    try {
      visit(ast, visitWithTypeInfo(typeInfo, visitInParallel([{ enter: track, leave: track }, ...visitors])));
      return true;
    } catch (error) {
      if (error instanceof GraphQLError || error instanceof RangeError) return false;
      throw error;
    }
  }
}
