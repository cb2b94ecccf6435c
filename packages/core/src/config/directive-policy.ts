/** How directives are judged. Those with another linter's prefix may be meant for that linter, which runs beside us. */
export interface DirectivePolicy {
  /** The prefixes that only we read. Such a directive is reported if it names an unknown rule. */
  ownPrefixes: readonly string[];
  /** Whether a directive with another prefix counts as unused when its rule is off. */
  coversRulesThatAreOff: boolean;
  /** Whether a directive gets a warning where `noInlineConfig` takes its effect away. */
  warnsWhenIgnored: boolean;
  /** Whether a comment that configures, and cannot be read, counts as a fatal error. */
  isFatalIfMalformed: boolean;
}

export const DEFAULT_DIRECTIVE_POLICY: DirectivePolicy = {
  ownPrefixes: ["polyglint"],
  coversRulesThatAreOff: true,
  warnsWhenIgnored: false,
  isFatalIfMalformed: false,
};
