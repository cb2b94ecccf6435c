import { createHash } from "node:crypto";
import { printableJson } from "../terminal.js";

interface Page {
  script: string;
  styles: string[];
  data: object;
}

/**
 * Linted text reaches the page only as JSON, which the script turns into text nodes. The policy lets that one script
 * run, and nothing load.
 */
export function htmlDocument({ script, styles, data }: Page): string {
  const hash = createHash("sha256").update(script).digest("base64");
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'sha256-${hash}'">
<title>Polyglint report</title>
<style>${styles.join("\n")}</style>
</head>
<body>
<noscript>This report needs JavaScript.</noscript>
<script type="application/json" id="data">${printableJson(data).replaceAll("<", "\\u003c")}</script>
<script>${script}</script>
</body>
</html>
`;
}
