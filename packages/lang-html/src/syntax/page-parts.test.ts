import fc from "fast-check";
import { parse as parseAsBrowser } from "parse5";
import { findHoles } from "./holes.js";
import { parseHtml } from "./parse.js";

const parse = (text, syntax?) => parseHtml(text, findHoles(text, syntax));
const faultsOf = (text, syntax?) =>
  parse(text, syntax).faults.map(({ code, range }) => `${code} ${text.slice(...range)}`);

const NAMESPACES = { "http://www.w3.org/2000/svg": "svg", "http://www.w3.org/1998/Math/MathML": "mathml" };
const outline = (node) =>
  node.children
    .filter((child) => child.type === "Element")
    .map((child) => `${child.namespace}:${child.name}(${outline(child)})`)
    .join("");
const browserOutline = (node) =>
  (node.content ?? node).childNodes
    .filter((child) => child.tagName)
    .map((child) => `${NAMESPACES[child.namespaceURI] ?? "html"}:${child.tagName}(${browserOutline(child)})`)
    .join("");
/** A browser adds these parts even if nothing is in them. */
const withoutEmptyParts = (text) => text.replaceAll(/html:(?:head|body)\(\)/g, "").replace("html:html()", "");

function expectBrowserTree(text) {
  expect(withoutEmptyParts(outline(parse(text).document)), text).toBe(
    withoutEmptyParts(browserOutline(parseAsBrowser(text, { scriptingEnabled: false }))),
  );
}

describe("the parts of a page", () => {
  test.each([
    ["<html><body><p>a</p><body></body></html>", "repeated-page-part <body"],
    ["<html><body></body><body><p>a</p></body></html>", "repeated-page-part <body"],
    ["<body></body><body></body>", "repeated-page-part <body"],
    ["<html><head><title>a</title><head><body>", "repeated-page-part <head"],
    ["<html><body><html>", "repeated-page-part <html"],
    ["<!doctype html><p>a<body>", "misplaced-page-part <body"],
    ["<!doctype html><meta><head>", "misplaced-page-part <head"],
    ["<!doctype html><meta><html>", "misplaced-page-part <html"],
    ["<html><body><head></head>", "misplaced-page-part <head"],
    ["<html><body><frameset></frameset>", "misplaced-page-part <frameset"],
    ["<div><body></body></div>", "misplaced-page-part <body"],
    ["<html><head><p>a</p><title>b</title></head><body>", "content-in-head <p"],
    ["<html><head></head><link><body>", "content-after-head <link"],
    ["<html><body></body><script></script><p>a</html>", "content-after-end <script"],
    ["<html><body></body></html>\n the end \n", "content-after-end the end"],
    ["<!doctype html></body>a", "content-after-end a"],
    ["<!doctype html><p></head>", "stray-end-tag </head>"],
    ["<!doctype html><!doctype html>", "misplaced-doctype <!doctype html>"],
  ])("%s has one fault", (text, fault) => {
    expect(faultsOf(text)).toEqual([fault]);
  });

  test.each([
    "<!doctype html></head></body></html>",
    "<html><body></body> <!-- a --> </html> <!-- b -->\n",
    "<html><frameset><frameset><frame></frameset></frameset></html><noframes>a</noframes>",
    "<html><head><noscript><img></noscript></head><body>",
    "<html><head>%app.head%</head><body></body>{{ scripts }}</html>",
    "<!doctype html>{% load static %}<html><head></head><body>",
    "<html><head><th:block></th:block></head><body>",
    "---\ntitle: a\n---\n<html><head></head><body></body></html>",
  ])("%s has none", (text) => {
    expect(faultsOf(text)).toEqual([]);
  });

  test("may be repeated in the branches of a template, but not within one", () => {
    expect(faultsOf("<html>{% if a %}<body a>{% else %}<body b>{% endif %}</body>{% endblock %}", true)).toEqual([]);
    expect(faultsOf("<html><body>{{ a }}<body>", true)).toEqual(["repeated-page-part <body"]);
  });

  test.each([
    '<p title="</head>">a</p>',
    "<p>a</p><!-- </head> -->",
    '<p>a</p><script>write("</head>")</script>',
    "<textarea></head></textarea>",
  ])("do not end at the letters in %s", (body) => {
    const text = `<!doctype html><html><head><title>a</title>${body}`;
    expectBrowserTree(text);
    expect(faultsOf(text)).toEqual([]);
  });

  test("are a browser's in any order that has no fault, and have one if a browser drops or moves a tag", () => {
    const pieces = `<html id=#>|</html>|<head id=#>|</head>|<body id=#>|</body>|<link id=#>|<hr id=#>|a| |<!--</head>-->`;
    const pages = fc
      .array(fc.constantFrom(...pieces.split("|")), { maxLength: 7 })
      .map((all) => `<!doctype html>${all.map((piece, index) => piece.replace("#", index)).join("")}`);
    const startsIn = (node) => [
      ...(node.sourceCodeLocation?.startTag ? [node.sourceCodeLocation.startOffset] : []),
      ...(node.childNodes ?? []).flatMap(startsIn),
    ];
    const property = fc.property(pages, (text) => {
      if (parse(text).faults.length > 0) return;
      const errors = [];
      const dom = parseAsBrowser(text, { sourceCodeLocationInfo: true, onParseError: ({ code }) => errors.push(code) });
      expect(errors).toEqual([]);
      expect(startsIn(dom)).toEqual([...text.matchAll(/<\w/g)].map(({ index }) => index));
      expectBrowserTree(text);
    });
    fc.assert(property, { seed: 1, numRuns: 3000 });
  });
});

describe("SVG and MathML", () => {
  test("are nested as in a browser, without a fault", () => {
    const tag = (open, content) => content.map((inner) => `<${open}>${inner}</${open.split(" ")[0]}>`);
    const some = (leaves, ...parents) =>
      fc
        .array(fc.oneof({ maxDepth: 4 }, fc.constantFrom(...leaves), ...parents), { maxLength: 2 })
        .map((all) => all.join(""));
    const { flow } = fc.letrec((tie) => {
      const around = (kind, ...opens) => opens.map((open) => tag(open, tie(kind)));
      const roots = [...around("svg", "svg"), ...around("math", "math")];
      return {
        flow: some(["a", "<br>"], ...around("flow", "div"), ...around("phrase", "p"), ...roots),
        phrase: some(["a", "<b>a</b>"], ...roots),
        svg: some(
          ["<path/>", "<![CDATA[<p>]]>"],
          ...around("svg", "g", "a"),
          ...around("flow", "foreignObject", "desc", "title"),
        ),
        math: some(
          ["<plus/>", "<mi><mglyph/><malignmark/></mi>"],
          ...around("math", "mrow", "annotation-xml", 'annotation-xml encoding="MathML-Content"'),
          tag("annotation-xml encoding=image/svg+xml", tag("svg", tie("svg"))),
          ...around(
            "flow",
            "mtext",
            "annotation-xml encoding=Text/HTML",
            "annotation-xml encoding=application/xhtml+xml",
          ),
        ),
      };
    });
    const property = fc.property(flow, (body) => {
      const text = `<!doctype html><body>${body}`;
      expect(faultsOf(text)).toEqual([]);
      expectBrowserTree(text);
    });
    fc.assert(property, { seed: 1, numRuns: 1500 });
  });

  test("take CDATA in an element that holds HTML, but not in that HTML", () => {
    expect(faultsOf("<svg><title><![CDATA[a]]></title></svg>")).toEqual([]);
    expect(faultsOf("<svg><title><b><![CDATA[a]]></b></title></svg>")).toEqual([expect.stringMatching(/^cdata/)]);
  });

  test.each(["<svg><font color=red></font>", "<math><annotation-xml><p></p>", "<svg><desc><svg><p></p></desc></svg>"])(
    "end at the HTML tag in %s",
    (body) => {
      expect(faultsOf(body)).toContainEqual(expect.stringMatching(/^unclosed-element <(?:svg|math)/));
      expectBrowserTree(`<!doctype html>${body}`);
    },
  );
});
