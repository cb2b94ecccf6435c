import { project } from "./support/project.js";

const page = (body, head = "<title>T</title>") =>
  `<!DOCTYPE html>\n<html lang="en"><head>${head}</head><body>${body}</body></html>\n`;
const uses = (name) => ({ "package.json": { dependencies: { [name]: "*" } } });

/** Lints with no config. Each problem is `file:line rule`, with `!` after an error. */
function problemsIn(files) {
  const { root, lint } = project(files);
  const { results, stderr } = lint();
  expect(stderr).toBe("");
  return results.flatMap(({ filePath, messages }) =>
    messages.map(
      ({ line, ruleId, severity }) =>
        `${filePath.replace(`${root}/`, "")}:${line} ${ruleId}${severity === 2 ? "!" : ""}`,
    ),
  );
}

describe("dialects", () => {
  const JINJA = [
    `<a href="{% url "a" %}" title="{{ "}}>" }}"{% if a > 1 %} class="a"{% else %} class="b"{% endif %}>a</a>`,
    `{# <img> #}{% comment "why" %}<img>{% endcomment %}{%- raw -%}{% {{#if a}}<b id=r></b>{{/if}}{%- endraw -%}`,
    `{% if a %}<b id=a></b>{% endif %}{{ {"a": {"b": "<"}} }}{% if b %}<b id=a></b>{% endif %}`,
  ].join("");
  const GO = "{{- /* }} <img> */ -}}{{ printf `}}<img>` }}{{ if lt .A 1 }}<b id=a>{{ else }}<i id=a>{{ end }}";
  const HANDLEBARS =
    '{{!-- }} <img> --}}{{#if a}}<b id=a></b>{{^}}<b id=a></b>{{/if}}<a title="{{t "a>"}}"></a><UserCard />';
  const ERB = "<%# <img> %><% if a < 1 %><% b.each do |c| %>c<% end %><b id=a></b><% else %><b id=a></b><% end %>";
  const EJS = '<% if (a < 1) { %><b id=a></b><% } else { %><b id=a></b><% } %><a href="<%- url("a") %>"></a>';
  const PHP = `<?php /* ?> */ $a = '?><img>'; if ($a): // it's ?><b id=a></b><?php else: ?><b id=a></b><?php endif ?>`;

  it.each([
    [["html", "djhtml", "j2", "njk", "html.twig", "tmpl"], JINJA],
    [
      ["liquid"],
      "{% schema %}<img>{% endschema %}{% case a %}{% when 1 %}<b id=a></b>{% when 2 %}<b id=a></b>{% endcase %}",
    ],
    [["html", "gohtml"], GO],
    [["html", "hbs"], HANDLEBARS],
    [["html", "html.erb"], ERB],
    [["html", "ejs"], EJS],
    [["html", "php", "phtml"], PHP],
    [
      ["blade.php"],
      '{{-- <img> --}}@php $a = "<img>"; @endphp @if (f(")") < 1)<b id=a></b>@else<b id=a></b>@endif <x-a :b="$c->d" /><x-slot:e>f</x-slot>',
    ],
  ])("warns of the real fault alone in %j", (extensions, text) => {
    const names = extensions.map((extension) => `a.${extension}`).sort();
    const files = Object.fromEntries(names.map((name) => [name, `${text}\n<img src="a.png">\n`]));
    expect(problemsIn(files)).toEqual(names.map((name) => `${name}:2 html/require-img-alt`));
  });

  it("finds an id that is repeated around a block, and lints the markup of a raw block", () => {
    const text = "<b id=a></b>{% if a %}b{% else %}c{% endif %}\n<b id=a></b>\n{% raw %}<img>{% endraw %}";
    expect(problemsIn({ "a.html": text })).toEqual([
      "a.html:1 html/no-duplicate-id",
      "a.html:2 html/no-duplicate-id",
      "a.html:3 html/require-img-alt",
    ]);
  });

  it("leaves alone what writes no HTML", () => {
    const files = {
      "a.php": "<?php\nfunction a() { return '<img>'; }\n",
      "b.php": "<?php\n$b = <<<HTML\n?> it's <img>\nHTML;\n",
      "a.yaml.j2": "a: <img>",
      "site.j2": "<Directory {{ root }}>",
      "feed.blade.php": '<?xml version="1.0"?><Feed />',
      "component.ejs": "import a from 'a';\nexport default () => <div />;",
    };
    expect(problemsIn(files)).toEqual([]);
  });

  it("lets a partial close what another file opened, if the package has a server", () => {
    const files = { "_includes/top.html": "<main><div>", "_includes/bottom.html": "</div></main>" };
    expect(problemsIn({ ...files, "_config.yml": "", "foot.php": "</div>\n<p></b></p>" })).toEqual([
      "foot.php:2 html/no-parse-errors",
    ]);
    expect(problemsIn(files)).toHaveLength(4);
  });

  it("skips front matter", () => {
    expect(problemsIn({ "a.html": `---\nlogo: <img>\n---\n${page("")}` })).toEqual([]);
  });

  it("takes a dialect's name from a config, and then reports errors", () => {
    const config = { extends: ["html/recommended"], languageOptions: { templateSyntax: "go" } };
    expect(problemsIn({ "polyglint.config.json": config, "a.html": "{{ `<img>` }}\n<img>", "a.hbs": "<img>" })).toEqual(
      ["a.html:2 html/require-img-alt!"],
    );
  });
});

describe("scripts in templates", () => {
  it.each([
    "export function f() { {% if a %} return 1; {% endif %} return 2; }",
    "{% if a %} var b = 1; {% endif %} {% if not a %} var b = 2; {% endif %} fromAnotherFile(b);",
    "export const c = { {% if a %} d: 1, {% elif b %} {% if c %} d: 2, {% endif %} {% else %} d: 3, {% endif %} };",
    "const e = 1; <% if a %> f(); <% else %> f(e); <% end %>",
  ])("allows for absent code in %s", (code) => {
    expect(problemsIn({ "a.html": `<script type="module">${code}\ndebugger;</script>` })).toEqual([
      "a.html:2 no-debugger",
    ]);
  });

  it("lints a branch that the rest does not depend on", () => {
    expect(problemsIn({ "a.html": "<script>f(); {% if a %} debugger; {% endif %}</script>" })).toEqual([
      "a.html:1 no-debugger",
    ]);
  });
});

describe("frameworks", () => {
  it("reads Angular's templates, in which every element must be closed", () => {
    const text = [
      "@let few = a < 3; @switch (a) { @case (1) {<b id=a></b>} @default {<b id=a></b>} } {{ a < 1 }}",
      "{a, plural, =0 {<b id=b></b>} other {<b id=b>{{ a }}</b>}}",
      '<b *ngIf="a" id=c></b><ng-template><b id=c></b></ng-template><app-a [b]="c > 1" /><card />',
      "<div>{{ a }}",
    ].join("\n");
    expect(problemsIn({ ...uses("@angular/core"), "a.html": text, "b.html": "<router-outlet />" })).toEqual([
      "a.html:4 html/no-parse-errors!",
    ]);
  });

  it("knows the components in Vue's markup, where only a fragment may close them with a slash", () => {
    const files = {
      "a.html": '<TabBar v-if="open" /><sheet></sheet>',
      "b.html": page("<sheet v-cloak></sheet>\n<tabs />"),
      "c.html": "<TabBar></TabBar>",
      "app/package.json": { dependencies: { vue: "*" } },
      "app/d.html": "<TabBar />",
    };
    expect(problemsIn(files)).toEqual(["b.html:3 html/no-parse-errors!", "c.html:1 html/no-unknown-elements"]);
  });

  it("asks for no title in a browser extension", () => {
    const untitled = page("<p>a</p>", "");
    const files = {
      "a.html": untitled,
      "addon/manifest.json": { manifest_version: 3 },
      "addon/ui/popup.html": untitled,
    };
    expect(problemsIn(files)).toEqual(["a.html:2 html/require-title"]);
  });

  it("reads XHTML", () => {
    const body = "<div/><br></br><![CDATA[<img>]]><script><![CDATA[ 1 < 2;\ndebugger; ]]></script>";
    expect(problemsIn({ "a.xhtml": `<?xml version="1.0"?>${page(body)}` })).toEqual(["a.xhtml:3 no-debugger"]);
  });

  it.each(["%sveltekit.head%", "<!--app-head-->", "<%= htmlWebpackPlugin.tags.headTags %>", "%VITE_HEAD%"])(
    "takes it that %s may print the title",
    (head) => expect(problemsIn({ "a.html": page("", head) })).toEqual([]),
  );

  it("allows a component its own variants of ARIA attributes", () => {
    const text = '<x-a aria-label-on="a"></x-a>\n<x-a aria-lable="a"></x-a>\n<b aria-label-on="a"></b>';
    expect(problemsIn({ "a.html": text })).toEqual([
      "a.html:2 html/no-invalid-aria!",
      "a.html:3 html/no-invalid-aria!",
    ]);
  });

  it("lets htm close any element with a slash, but not Lit", () => {
    const code = (library) => `import { html } from "${library}";\nexport default html\`<div />\`;`;
    expect(problemsIn({ "a.js": code("htm/preact"), "b.js": code("lit") })).toEqual(["b.js:2 html/no-parse-errors!"]);
  });
});

it("only warns of a page's order", () => {
  expect(problemsIn({ "a.html": `${page("")}<p>Late</p>`, "b.html": page("<div>") })).toEqual([
    "a.html:3 html/no-misplaced-page-parts",
    "b.html:2 html/no-parse-errors!",
  ]);
});

describe("JSON", () => {
  it("allows comments where the reader does, and still finds faults there", () => {
    const files = {
      ".cursor/settings.json": '{ // a\n"a": 1, "a": 2 }',
      "_locales/en/messages.json": "{ /* a */ }",
      "base.json": '{ // a\n"compilerOptions": {}, }',
      "data.json": "{ // a\n}",
      "manifest.json": '{ // a\n"manifest_version": 3 }',
    };
    expect(problemsIn(files)).toEqual([".cursor/settings.json:2 json/no-duplicate-keys!", "data.json:1 null!"]);
  });

  it("leaves templates and the inputs of tests alone", () => {
    const files = {
      "a.json": '---\n---\n{ "a": "{{ a }}" }',
      "b.json": "[{% for a in b %}1,{% endfor %}]",
      "c.json": '{ "a": "{{ t "b" }}" }',
      "d.html": '<script type="application/json">{ {% if a %}"a": 1,{% endif %} "a": {{ b }} }</script>',
      "e.json": '{ "a": "{{ a }}", }',
      "f.json": '{ "a": "{{a}}", "b": "{{b}}" "c": 1 }',
      "_includes/more.json": "",
      "packages.lock.json": '{ "": 1 }',
      "test/fixtures/a.json": "{",
      "test/invalid.json": "{",
    };
    expect(problemsIn(files)).toEqual(["e.json:1 null!", "f.json:1 null!"]);
  });
});
