import type { LintResult } from "@polyglint/core";
import dashboardStyle from "page:dashboard.css";
import script from "page:html-charts.ts";
import problemStyle from "page:problems.css";
import reportStyle from "page:report.css";
import chartStyle from "page:uplot/dist/uPlot.min.css";
import type { FormatContext } from "../formatter.js";
import { htmlDocument } from "./document.js";
import { reportData } from "./report-data.js";
import { timingData } from "./timing-data.js";

export function htmlCharts(results: LintResult[], context: FormatContext): string {
  const data = { report: reportData(results, context), timing: timingData(results, context.cwd) };
  return htmlDocument({ script, styles: [chartStyle, reportStyle, problemStyle, dashboardStyle], data });
}
