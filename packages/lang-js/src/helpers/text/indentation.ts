/** White space in words, for a message: `"4 spaces"`, `"1 tab and 2 spaces"`, `"no indentation"`. */
export function describeIndentation(indentation: string): string {
  let tabs = 0;
  for (let at = indentation.indexOf("\t"); at !== -1; at = indentation.indexOf("\t", at + 1)) tabs++;
  const parts = [counted(tabs, "tab"), counted(indentation.length - tabs, "space")];
  return parts.filter(Boolean).join(" and ") || "no indentation";
}

function counted(count: number, noun: string): string {
  return count === 0 ? "" : `${count} ${noun}${count === 1 ? "" : "s"}`;
}
