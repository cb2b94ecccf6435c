import { fixed, on, problemsIn, STRICT } from "./support.js";

const lint = (text, rules) => problemsIn("a.astro", text, rules);

it("is quiet on Astro's idioms", () => {
  const text = `<!-- A page -->
---
import { Card, Icon, ui } from "./parts";
interface Props { posts: string[] }
const { posts, alt } = Astro.props;
if (!posts) return Astro.redirect("/");
const rule = \`
---
\`;
---
<html lang="en">
<head><slot name="head" /></head>
<body>
  {posts.map((post) => (
    <h2 class=\`a \${post}\`>It's {post.length < 2 ? <b id="n">one</b> : <i id="n">many</i>}</h2>
    <!-- two roots -->
    <br>
  ))}
  {/* } */}{<T,>(a: T) => a}{1 << posts.length > 2 && <><ui.Note {...posts?.[0]} /></>}
  <Card icon={<Icon name={rule} />} title="{" client:load /><img {alt}><Fragment set:html={rule} />
  <code is:raw>{ <img> </code>
  <script define:vars={{ rule }}>if (!rule) return;</script>
  <script is:inline>function share() { track(); }</script>
</body>
</html>`;
  expect(lint(text, { ...STRICT, "no-bitwise": "off" })).toEqual([]);
});

it("lints the front matter, nested expressions and the browser's scripts, each in its scope", () => {
  const text = `---
const rows: any = [], tone = 1;
---
{rows.map((row, i) => <Row>{row === NaN && <img src={row}>}</Row>)}
<script>const size: number = tone; document.title = "a";</script>`;
  expect(lint(text)).toEqual([
    "2 ts/no-explicit-any any",
    "2 no-unused-vars tone",
    "4 no-unused-vars i",
    "4 no-undef Row",
    "4 use-isnan row === NaN",
    "4 html/require-img-alt <img",
    "5 no-unused-vars size",
    "5 no-undef tone",
  ]);
});

it("takes a directive from a comment in braces, and removes the braces with it", () => {
  const text = "{/* polyglint-disable-next-line html/require-img-alt */}\n<img>\n";
  expect(lint(text)).toEqual([]);
  expect(fixed("a.astro", text.replace("<img>", "<p />"), {})).toBe("<p />\n");
});

it("makes no fix that would take markup along", () => {
  const text = `{Astro.a({ Astro: Astro }).map((b) => { return <p>{b}</p>; })}`;
  expect(fixed("a.astro", text, on("object-shorthand arrow-body-style"))).toBe(text.replace("Astro: Astro", "Astro"));
});

it("reports front matter without an end", () => {
  expect(lint("---\nconst a = 1;\n<p>a</p>")).toEqual([
    "1 Parsing error: The front matter needs a line `---` to end it.",
  ]);
});
