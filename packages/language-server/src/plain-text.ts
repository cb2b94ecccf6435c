const CODE_BLOCK = /^(?<fence>`{3,}).*\n(?<block>[^]*?)\n\k<fence>$/;
const CODE_SPAN = /(?<ticks>`+)(?<pad> ?)(?<span>.+?)\k<pad>\k<ticks>(?!`)/;
const HEADING_MARK = /^#+ /;
const MARKUP = new RegExp([CODE_BLOCK, CODE_SPAN, HEADING_MARK].map(({ source }) => source).join("|"), "gm");

/** A rule's explanation without its Markdown. Examples are indented, and otherwise stay as they are. */
export function withoutMarkdown(markdown: string): string {
  return markdown.replace(MARKUP, (...match) => {
    const { block, span } = match.at(-1) as { block?: string; span?: string };
    return block?.replace(/^(?=.)/gm, "    ") ?? span ?? "";
  });
}
