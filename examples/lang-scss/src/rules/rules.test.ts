import { RuleTester } from "@polyglint/core/testing";
import plugin, { scss } from "../index.js";

const tester = new RuleTester({ language: scss });
for (const [name, rule] of Object.entries(plugin.rules)) tester.runExamples(name, rule);

/** In an invalid case, each `»` marks where a problem starts. */
function run(name, valid, invalid) {
  const cases = invalid.map((item) => {
    const { code, ...rest } = typeof item === "string" ? { code: item } : item;
    const errors = [...code.matchAll(/»/g)].map(({ index }, count) => ({ column: index - count + 1 }));
    return { code: code.replaceAll("»", ""), errors, ...rest };
  });
  tester.run(name, plugin.rules[name], { valid, invalid: cases });
}

run("no-important", ['a { content: "!important" }', "$a: 1 !default;"], ["a { top: 0 »! IMPORTANT }"]);
run("no-id-selectors", ["#{$a} .b#{$c} {}", "a { font: { family: b } }"], ["a, /* b */ »#c:not(»#d) {}", "»##{$a} {}"]);
run(
  "no-qualifying-elements",
  ["#{$a}.b, %c.d {}", "a { &-b.c {} &d.e {} }", "@keyframes a { 1.5% {} }", "a:not(.b) {}"],
  ["»a:hover.b, »c#d, »e[f] {}", { code: "a.b, »c.d#e {}", options: [{ allow: ["class"] }] }],
);
run(
  "max-selector-depth",
  [".a .b .c { &:hover, &-d {} @at-root { .e .f {} } }", ".a { > .b > .c {} }"],
  [".a, .b .c { @media print { .d, ».e & .f {} } }", "».a .b .c .d { &:hover {} }"],
);
run("max-nesting-depth", ["a { b { c { d { font: { size: 0 } } } } }"], ["a { b { c { d { »e { f {} } } } } }"]);
run(
  "no-mergeable-selectors",
  ["a b {} a > b {} ab {}", "#{$a} {} #{$b} {}", "@if $a { b {} } @else { b {} }"],
  ["a>b {} c {} »a > b {}", "a { b  c {} »b c {} }"],
);
run(
  "no-duplicate-properties",
  ["a { $b: 1; $b: 2; --c: 1; --C: 1; zoom: 1; *zoom: 1 }"],
  [
    "@font-face { src: a; »SRC: b }",
    { code: "a { top: 0; »top: 0; b: c; »top: 1px }", options: [{ allowFallbacks: true }] },
  ],
);
run(
  "property-order",
  ["a { top: 0; @include b; color: red; $c: 1; all: $c }", "a { color: red; -webkit-flex: 1; flex: 1 }"],
  [
    {
      code: "a { top: 0; »left: 1px !important; »color: red }",
      output: "a { color: red; left: 1px !important; top: 0 }",
    },
    "a { margin-top: 0; »margin: 1px }",
    "a { line-height: 1; »font: b }",
    "a { top: 0; »left: 0; /* b */ }",
  ],
);
run(
  "comma-spacing",
  ["a { b: url(data:c,d); e: f(1,) }", "$a: (b: 1,   // c,d\n);", "$a: 'b,#{f(1, 2)},c';"],
  [
    { code: "a»,b { c: d»,  e }", output: "a, b { c: d, e }" },
    { code: '@include a($b », "#{c(1»,2)}");', output: '@include a($b, "#{c(1, 2)}");' },
  ],
);
run(
  "name-format",
  ["$_a-1: 1; .someClass, %a-#{$B} { top: other.$someName }"],
  ["@function »toRem(»$PX) { @return 1 } »%a_b {}", { code: "».a-b, .cD {}", options: [{ class: "camelCase" }] }],
);
run(
  "no-undefined-variables",
  [
    "$a_b: 1; a { top: $a-b; b: theme.$c; --d: $e; content: '$f'; [g$=h] {} }",
    "@mixin a($b, $c: $b, $d...) { top: $c $d $later; @content($e: 1) } $later: 1;",
    "@each $k, $v in (a: 1) { .#{$k} { top: f($name: $v) } } @for $i from 1 through 2 { @debug $i }",
    "@include a ($b: 1) using ($c) { top: $c } @use 'sass:math' with ($d: 1);",
    "@mixin a { $b: 1 !global } @include a; c { top: $b }",
    "@if variable-exists(a) { b { top: $a } }",
    "@import 'elsewhere'; a { top: $b }",
    {
      code: "a { top: $b }",
      filename: "_a.scss",
      files: { "main.scss": "@import 'b', 'a';", "b/_index.scss": "$b: 1;" },
    },
  ],
  [
    "a { top: »$b } $b: 1; $c: »$c;",
    "@if true { $a: 1 } b { top: »$a; c: '#{»$d}' url(#{»$e}/f) url(»$g); --h: #{»$i} }",
    "$a: (»$key: 1); @each $b in »$b {} @include c((»$d: 1));",
    "@use 'elsewhere'; a { top: »$b }",
    { code: "a { top: »$b }", filename: "_a.scss", files: { "main.scss": "@import 'a';", "other.scss": "$b: 1;" } },
  ],
);
run(
  "no-unused-variables",
  [
    "@function a($unread) { $b: 1; @if $c { $b: 2 } @return $b }",
    "$a: 1; @if $b { $a: 2 } /* #{$a} */",
    "$primary: red; @import 'bootstrap';",
    { code: "$a: 1;", filename: "_a.scss" },
    { code: "$a: 1; @import 'b';", files: { "_b.scss": "c { top: $a }" } },
    { code: "@import 'b'; @if $c { $a: 2 }", files: { "_b.scss": "$a: 1;" } },
  ],
  ["$a: 1; b { top: $a; »$a: 2 }", "»$a: 1; @include b($a: 1);", { code: "»$-a: 1;", filename: "_a.scss" }],
);
run(
  "no-unreachable",
  ["@function a() { @each $b in $c { @return 1 } @return 2; /* d */ } e {}", "@include a { @error b } c {}"],
  [
    "@function a() { @if $b { @return 1 } /* c */ @else if $d { @error e } @else { @return 2 } »@if $f { $g: 1 } $h: 1 }",
    "@function a() { @while true { @return 1 } »@return 2 }",
    "@error a; »@mixin b { c: d } e {}",
  ],
);
run(
  "function-returns",
  [
    "@function a() { @if $b { @return 1 } @error c }",
    "@function a() { @while true { @if $b { @return 1 } } }",
    "@mixin a {}",
  ],
  [
    "@function »a() {}",
    "@function »a() { @if $b { @return 1 } @else if $c { @return 2 } }",
    "@function »a() { @each $b in $c { @return 1 } }",
  ],
);
