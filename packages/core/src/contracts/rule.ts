import type { $ZodType } from "zod/v4/core";
import type { Fix, Fixer } from "./fix.js";
import type { Links, ResolvedLink } from "./links.js";
import type { Embedding } from "./parse-context.js";
import type { Location, Position, Range } from "./positions.js";
import type { Project, Reads } from "./project.js";
import type { SourceCode } from "./source-code.js";
import type { Syntax } from "./syntax.js";

/** Code, or code with what it needs to show its point. */
export type Example =
  | string
  | {
      code: string;
      options?: unknown[];
      filename?: string;
      languageOptions?: Record<string, unknown>;
      /** Other files of the project, by path. */
      files?: Record<string, string>;
    };

export interface RuleDocs {
  description?: string;
  why?: string;
  bad?: Example[];
  good?: Example[];
  recommended?: boolean;
  url?: string;
}

export type RuleType = "problem" | "suggestion" | "layout";

export interface RuleMeta<MessageId extends string = string> {
  type?: RuleType;
  docs?: RuleDocs;
  messages?: Record<MessageId, string>;
  fixable?: "code" | "whitespace";
  hasSuggestions?: boolean;
  /** A zod tuple or JSON Schema. Without one the rule takes no options; `false` takes any. */
  schema?: $ZodType | object | false;
  /** Merged deeply under the user's options before they are validated. */
  defaultOptions?: readonly unknown[];
  /** Where the rule runs. Default: its plugin's languages, or else those of its `defineRule`. */
  languages?: readonly string[] | "*";
  /** What it reads through `context.project`. Default: `"regions"`. */
  reads?: Reads;
  /** It asks a compiler that opens a whole project, which is too costly to do on each thread. */
  requiresTypes?: boolean;
  deprecated?: boolean | object;
}

export type FixFunction = (fixer: Fixer) => Fix | Iterable<Fix> | null | undefined;

export type Wording<MessageId extends string = string> = ({ messageId: MessageId } | { message: string }) & {
  data?: Readonly<Record<string, unknown>>;
};

export type SuggestionDescriptor<MessageId extends string = string> = ({ messageId: MessageId } | { desc: string }) & {
  data?: Readonly<Record<string, unknown>>;
  fix: FixFunction;
};

/** The problem is at `loc`, or else at `range`, or else at `node`, which may be a token or a comment. */
export type ReportDescriptor<MessageId extends string = string> = Wording<MessageId> & {
  node?: object;
  loc?: Location | Position;
  range?: Readonly<Range>;
  fix?: FixFunction | null;
  suggest?: readonly SuggestionDescriptor<MessageId>[] | null;
};

export interface RuleContext<
  S extends Syntax = Syntax,
  Options = readonly unknown[],
  MessageId extends string = string,
> {
  readonly id: string;
  /** As the schema gives them, defaults included. One value serves all files of a config: do not change it. */
  readonly options: Options;
  readonly sourceCode: SourceCode<S>;
  readonly language: string;
  readonly languageOptions: S["options"];
  readonly settings: Readonly<Record<string, unknown>>;
  /** For a region, its virtual path. */
  readonly filename: string;
  readonly physicalFilename: string;
  readonly cwd: string;
  readonly project: Project;
  readonly embedding: Embedding | undefined;
  /** What the text offers and uses, if its language has links. `meta.reads` must be `"links"` or `"targets"`. */
  links(): Links<ResolvedLink> | undefined;
  report(descriptor: ReportDescriptor<MessageId>): void;
}

type NodeListeners<Nodes> = {
  [Type in keyof Nodes & string as Type | `${Type}:exit`]?: (node: Nodes[Type]) => void;
};

/** A node type's listener gets that node. A selector's listener states the type of its own parameter. */
export type Listeners<S extends Syntax = Syntax> = NodeListeners<S["nodes"]> &
  Partial<S["events"]> & { [selector: string]: ((...args: never[]) => void) | undefined };

export interface Rule {
  meta?: RuleMeta;
  /** The languages whose `defineRule` made it. */
  writtenFor?: readonly string[];
  create(context: RuleContext): Listeners;
}

/** A rule whose code is imported when a file needs it. */
export interface LazyRule {
  /** Its `meta.languages`. */
  languages?: readonly string[] | "*";
  /** Its `meta.reads`. */
  reads?: Reads;
  /** Its `meta.requiresTypes`. */
  requiresTypes?: boolean;
  load(): Promise<{ default: Rule }>;
}
