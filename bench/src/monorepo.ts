import fs from "node:fs";
import path from "node:path";

const FILES_IN_A_PACKAGE = 100;

const SCHEMA = `type Query { item(id: ID!): Item }
type Item { id: ID!, title: String, price: Int, related(first: Int): [Item!]! }
`;

const CONFIG = JSON.stringify([
  { extends: ["recommended"], languageOptions: { schema: "schema.graphql", documents: ["src/**"] } },
]);

/** One feature's files, by the end of their names. One feature in ten has a problem in each of two languages. */
function feature(index: number): Record<string, string> {
  const isFaulty = index % 10 === 0;
  const helpers = Array.from(
    { length: 8 },
    (_, step) => `export function total${step}(items: readonly Item[], rate = ${step}): number {
  let sum = 0;
  for (const { price } of items) {
    if (price === undefined) continue;
    sum += price > ${index} ? price * rate : price;
  }
  return sum;
}
`,
  );
  return {
    ".ts": `interface Item {\n  price?: number;\n}\n\n${helpers.join("\n")}${isFaulty ? "debugger;\n" : ""}`,
    ".tsx": `import { gql, useQuery } from "client";

const QUERY = gql\`query Item${index}($id: ID!) { item(id: $id) { ...Card${index} ${isFaulty ? "titel" : "title"} } }\`;

export function Card({ id }: { id: string }) {
  const { data } = useQuery(QUERY, { variables: { id } });
  return <article>{data?.item.title}</article>;
}
`,
    ".graphql": `fragment Card${index} on Item {\n  id\n  related(first: 3) {\n    price\n  }\n}\n`,
    ".html": `<section id="s${index}">\n${'  <p><a href="/item"><img src="item.png" alt="Item"></a></p>\n'.repeat(20)}</section>\n`,
    ".json": JSON.stringify(
      Object.fromEntries(Array.from({ length: 30 }, (_, key) => [`label${key}`, "Text"])),
      null,
      2,
    ),
  };
}

/** Writes packages of 100 files in all languages, each with its own config and schema. */
export function generateMonorepo(folder: string, fileCount: number): void {
  for (let number = 0; number < fileCount / FILES_IN_A_PACKAGE; number++) {
    const root = path.join(folder, `package-${number}`);
    const files: [string, string][] = [
      ["polyglint.config.json", CONFIG],
      ["schema.graphql", SCHEMA],
    ];
    for (let index = 0; files.length < FILES_IN_A_PACKAGE; index++) {
      for (const [ending, text] of Object.entries(feature(index))) files.push([`src/feature-${index}${ending}`, text]);
    }
    fs.mkdirSync(path.join(root, "src"), { recursive: true });
    for (const [name, text] of files.slice(0, FILES_IN_A_PACKAGE)) fs.writeFileSync(path.join(root, name), text);
  }
}
