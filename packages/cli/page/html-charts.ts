import type { ReportData, TimingData } from "../src/formats/html/data.js";
import { dashboard } from "./dashboard.js";
import { readData } from "./dom.js";
import { showReport } from "./report.js";

const { report, timing } = readData<{ report: ReportData; timing: TimingData | null }>();
showReport(report, dashboard(timing));
