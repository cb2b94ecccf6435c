import type { LintResult } from "@polyglint/core";
import script from "page:html.ts";
import problemStyle from "page:problems.css";
import style from "page:report.css";
import type { FormatContext } from "../formatter.js";
import { htmlDocument } from "./document.js";
import { reportData } from "./report-data.js";

export function html(results: LintResult[], context: FormatContext): string {
  return htmlDocument({ script, styles: [style, problemStyle], data: { report: reportData(results, context) } });
}
