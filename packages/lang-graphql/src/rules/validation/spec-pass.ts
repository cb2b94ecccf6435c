import { GraphQLError, GraphQLSchema, TypeInfo, ValidationContext } from "graphql";
import type { ASTNode, ASTVisitFn, ExecutableDefinitionNode, FragmentDefinitionNode, ValidationRule } from "graphql";
import type { GraphQLServices } from "../../analysis/services.js";
import { scopeOf } from "../../analysis/siblings.js";
import { derive } from "../../syntax/document.js";
import { joinVisitors } from "./join-visitors.js";
import { visitSyntax } from "./visit-syntax.js";
import { withoutLines } from "./without-lines.js";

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

  /** From the scopes, which are kept for each document, and know the variables that are a fragment's own. */
  override getVariableUsages(definition: ExecutableDefinitionNode): ReturnType<ValidationContext["getVariableUsages"]> {
    const { type, set, through } = scopeOf(definition);
    const uses = type === "operation" ? [...set.values()].flatMap((variable) => variable.references) : through;
    return uses.map((node) => {
      const { inputType, parentInputType, defaultValue } = this.services.getTypeInfo(node);
      return { node, type: inputType, parentType: parentInputType, defaultValue };
    });
  }

  /** graphql-js has a budget that suits one request. A file may hold any number of operations. */
  override spendFragmentWork(): void {}
}

let emptySchema: GraphQLSchema | undefined;
const passSlot = (): { pass?: SpecPass } => ({});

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
    return (derive(services.document.ast, passSlot).pass ??= new SpecPass(services));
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
    const joined = joinVisitors(visitors);
    const enter: ASTVisitFn<ASTNode> = (node, key, parent, path, ancestors) => {
      typeInfo.enter((at = node));
      joined.enter(node, key, parent, path, ancestors);
    };
    const leave: ASTVisitFn<ASTNode> = (node, key, parent, path, ancestors) => {
      joined.leave((at = node), key, parent, path, ancestors);
      typeInfo.leave(node);
    };
    try {
      withoutLines([this.#services.document], () => visitSyntax(ast, enter, leave));
      return true;
    } catch (error) {
      if (error instanceof GraphQLError || error instanceof RangeError) return false;
      throw error;
    }
  }
}
