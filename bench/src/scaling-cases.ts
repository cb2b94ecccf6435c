export interface ScalingCase {
  title: string;
  file: string;
  /** At scale 10 it is what the title says. */
  text: (scale: number) => string;
}

export const SCHEMA = "type Query { a: Query, b(c: Int): Int }\n";

function lines(count: number, line: (index: number) => string): string {
  return Array.from({ length: count }, (_, index) => line(index)).join("");
}

function minifiedModule(id: number): string {
  const body = `var n=r(${id}),o={id:${id},name:"module ${id}",tags:["a","b"]};function i(e,t){for(var r=0;r<e.length;r++)if(e[r]===t)return r;return-1}`;
  return `${id}:function(e,t,r){"use strict";${body}t.find=function(e){return i(o.tags,e)>=0?n.get(e):/^[a-z]+$/.test(e)&&null},e.loaded=!0},`;
}

function lockEntry(id: number): string {
  const entry = {
    version: `1.${id}.0`,
    resolved: `https://example.com/package-${id}/-/package-${id}-1.${id}.0.tgz`,
    integrity: `sha512-${"Ab3+".repeat(22)}`,
    dependencies: { [`package-${id + 1}`]: "^1.0.0", [`package-${id + 2}`]: "^1.0.0" },
    engines: { node: ">=20" },
  };
  return `"node_modules/package-${id}": ${JSON.stringify(entry, null, 2)},\n`;
}

function fragments(count: number, body: (next: number) => string): string {
  return `query A { ...F0 }\n${lines(count, (index) => `fragment F${index} on Query { ${body(index + 1)} }\n`)}`;
}

export const scalingCases = new Map<string, ScalingCase>(
  Object.entries<ScalingCase>({
    bundle: {
      title: "A 5 MB bundle on one line",
      file: "a.js",
      text: (scale) => `module.exports={${lines(1900 * scale, minifiedModule)}};`,
    },
    lock: {
      title: "A 20 MB lock file",
      file: "a.json",
      text: (scale) => `{\n${lines(5500 * scale, lockEntry)}"": {}\n}\n`,
    },
    problems: { title: "100,000 problems", file: "a.js", text: (scale) => "debugger;\n".repeat(10_000 * scale) },
    suggestions: {
      title: "100,000 problems with suggestions",
      file: "a.js",
      text: (scale) => "String('\\d');\n".repeat(10_000 * scale),
    },
    fixes: { title: "10,000 fixes", file: "a.js", text: (scale) => "String(/a  b/u);\n".repeat(1000 * scale) },
    directives: {
      title: "5,000 directives",
      file: "a.js",
      text: (scale) =>
        lines(
          125 * scale,
          () =>
            "/* polyglint-disable no-undef */\na();\n/* polyglint-enable no-undef */\n" +
            "// polyglint-disable-next-line no-debugger\ndebugger;\nString(); // polyglint-disable-line no-empty\n",
        ),
    },
    cycle: {
      title: "A cycle of 1,000 fragments",
      file: "a.graphql",
      text: (scale) => fragments(100 * scale, (next) => `b ...F${next % (100 * scale)}`),
    },
    doubling: {
      title: "300 fragments that double at each level",
      file: "a.graphql",
      text: (scale) =>
        fragments(30 * scale, (next) => (next < 30 * scale ? `a { ...F${next} } c: a { ...F${next} }` : "b")),
    },
    fields: {
      title: "20,000 unknown GraphQL fields",
      file: "a.graphql",
      text: (scale) => lines(2000 * scale, (n) => `query Q${n} { unknown }\n`),
    },
    scripts: {
      title: "A page with 2,000 scripts",
      file: "a.html",
      text: (scale) => lines(200 * scale, (n) => `<script>var a${n} = a${Math.max(n - 1, 0)} + 1;</script>\n`),
    },
    handlers: {
      title: "A page with 2,000 handlers",
      file: "a.html",
      text: (scale) =>
        `<script>function go() {}</script>\n${lines(200 * scale, (n) => `<button onclick="go(${n})">Go</button>\n`)}`,
    },
    templates: {
      title: "2,000 `gql` templates",
      file: "a.ts",
      text: (scale) =>
        `import gql from "graphql-tag";\n${lines(200 * scale, (n) => `export const q${n} = gql\`query Q${n} { ...F${n} } fragment F${n} on Query { b }\`;\n`)}`,
    },
  }),
);
