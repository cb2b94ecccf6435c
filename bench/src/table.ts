import type { Sample } from "./measure.js";

export interface Series {
  tool: string;
  samples: Sample[];
}

export const TABLE_HEAD = [
  "| Workload | Tool | Median | Ratio to Polyglint | Peak memory | Problems |",
  "| --- | --- | --: | --: | --: | --: |",
].join("\n");

/** The rows of one workload. The first series is Polyglint's. Of ESLint's series only the fastest is shown. */
export function tableRows(label: string, series: Series[]): string {
  const [, ...slowerEslint] = series
    .filter(({ tool }) => tool.startsWith("ESLint"))
    .sort((a, b) => timeOf(a) - timeOf(b));
  const rows = series
    .filter((one) => !slowerEslint.includes(one))
    .map((one, index) => {
      const kilobytes = one.samples.flatMap((sample) => sample.kilobytes ?? []);
      const cells = [
        index === 0 ? label : "",
        one.tool,
        `${rounded(timeOf(one))} ms`,
        `${(timeOf(one) / timeOf(series[0]!)).toFixed(2)}×`,
        kilobytes.length > 0 ? `${rounded(median(kilobytes) / 1024)} MB` : "",
        one.samples[0]!.counts?.problems.toLocaleString("en-US") ?? "",
      ];
      return `| ${cells.join(" | ")} |`;
    });
  return rows.join("\n");
}

function timeOf({ samples }: Series): number {
  return median(samples.map((sample) => sample.milliseconds));
}

function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return (sorted[Math.floor(middle)]! + sorted[Math.ceil(middle)]!) / 2;
}

function rounded(value: number): string {
  return Math.round(value).toLocaleString("en-US");
}
