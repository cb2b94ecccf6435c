import type { ReportData } from "../src/formats/html/data.js";
import { readData } from "./dom.js";
import { showReport } from "./report.js";

showReport(readData<{ report: ReportData }>().report);
