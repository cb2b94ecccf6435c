import { defineRule } from "../../define-rule.js";
import type { StringNode } from "../../syntax/ast.js";
import { touchesHole } from "../../syntax/token-list.js";

const WITH_AREAS = new Set(["grid", "grid-template", "grid-template-areas"]);
/** A run of dots is one empty cell, even with no space around it. */
const CELL = /\.+|[^\s.]+/g;

interface Row {
  node: StringNode;
  cells: string[];
}

/** The smallest rectangle around the cells of one name. */
interface Bounds {
  top: number;
  bottom: number;
  left: number;
  right: number;
  count: number;
}

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Require the named areas of a grid to be rectangles in rows of one length",
      why: "A browser drops the whole declaration otherwise.",
      bad: ['main { grid-template-areas: "top top" "side"; }', 'main { grid-template-areas: "top top" "top body"; }'],
      good: ['main { grid-template-areas: "top top" "side ."; }'],
      recommended: true,
    },
    messages: {
      emptyRow: "This row has no cell. Write `.` for an empty cell.",
      unevenRow: "Each row must have as many cells as the first, which has {{expected}}. This one has {{count}}.",
      notRectangle: "The cells named `{{name}}` do not form one filled rectangle.",
    },
  },
  create(context) {
    const holes = context.embedding?.holes ?? [];
    return {
      Declaration({ property, value }) {
        if (!WITH_AREAS.has(property) || touchesHole(holes, value.range)) return;
        const rows = value.children
          .filter((child) => child.type === "String")
          .map((node): Row => ({ node, cells: node.value.match(CELL) ?? [] }));

        const expected = rows.find(({ cells }) => cells.length > 0)?.cells.length;
        const misshapen = rows.filter(({ cells }) => cells.length !== expected);
        for (const { node, cells } of misshapen) {
          const count = cells.length;
          context.report({ node, messageId: count === 0 ? "emptyRow" : "unevenRow", data: { expected, count } });
        }
        if (misshapen.length > 0) return;

        for (const [name, { top, bottom, left, right, count }] of boundsByName(rows)) {
          if (count === (bottom - top + 1) * (right - left + 1)) continue;
          context.report({ node: rows[bottom]!.node, messageId: "notRectangle", data: { name } });
        }
      },
    };
  },
});

function boundsByName(rows: readonly Row[]): Map<string, Bounds> {
  const areas = new Map<string, Bounds>();
  for (const [row, { cells }] of rows.entries()) {
    for (const [column, name] of cells.entries()) {
      if (name.startsWith(".")) continue;
      const { top = row, left = column, right = column, count = 0 } = areas.get(name) ?? {};
      areas.set(name, {
        top,
        bottom: row,
        left: Math.min(left, column),
        right: Math.max(right, column),
        count: count + 1,
      });
    }
  }
  return areas;
}
