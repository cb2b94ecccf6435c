const rounded = (value: number): number => Number(value.toPrecision(3));

export function duration(milliseconds: number): string {
  if (milliseconds >= 1000) return `${rounded(milliseconds / 1000)} s`;
  return milliseconds > 0 && milliseconds < 1 ? `${rounded(milliseconds * 1000)} µs` : `${rounded(milliseconds)} ms`;
}

export function fileSize(bytes: number): string {
  if (bytes >= 1e6) return `${rounded(bytes / 1e6)} MB`;
  return bytes >= 1000 ? `${rounded(bytes / 1000)} kB` : `${bytes} B`;
}
