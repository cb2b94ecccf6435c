/**
 * One rule for every language that has comments:
 *
 *   { plugins: { words }, rules: { "words/no-forbidden": ["error", { words: ["fixme", "hack"] }] } }
 */
export default {
  rules: {
    "no-forbidden": {
      meta: {
        type: "suggestion",
        languages: "*",
        docs: { description: "Disallow chosen words in comments", why: "They mark work that must not be released." },
        schema: [
          {
            type: "object",
            properties: { words: { type: "array", items: { type: "string", minLength: 1 }, minItems: 1 } },
            additionalProperties: false,
          },
        ],
        defaultOptions: [{ words: ["fixme", "xxx"] }],
        messages: { forbidden: 'This {{language}} comment says "{{word}}".' },
      },
      create(context) {
        const { sourceCode, language } = context;
        const words = context.options[0].words.map((word) => word.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&"));
        const pattern = new RegExp(`(?<![\\p{L}\\p{N}_])(?:${words.join("|")})(?![\\p{L}\\p{N}_])`, "giu");
        return {
          // Each language has its own name for the root.
          [sourceCode.getNodeType(sourceCode.ast)]() {
            for (const comment of sourceCode.getAllComments()) {
              for (const { 0: word, index } of sourceCode.getText(comment).matchAll(pattern)) {
                const start = comment.range[0] + index;
                context.report({
                  range: [start, start + word.length],
                  messageId: "forbidden",
                  data: { word, language },
                });
              }
            }
          },
        };
      },
    },
  },
};
