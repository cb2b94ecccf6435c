import { RuleTester } from "@polyglint/core/testing";
import { html } from "../../language.js";
import rule from "./no-broken-references.js";

new RuleTester({ language: html }).run("no-broken-references", rule, {
  valid: [
    '<!doctype html><a href="#"></a><a href="#top"></a><a href="#/a"></a><a name=b href="#b"></a>',
    '<!doctype html><a id="é" href="#%C3%A9"></a>',
    '<!doctype html><base href=/a><a href="#b"></a>',
    '<!doctype html><a href="#a"></a><script>b.id = "a"</script>',
    '<!doctype html><a href="#a" :id=b></a>',
    { code: '<!doctype html><a href="#a"></a>{% include "b" %}', languageOptions: { templateSyntax: true } },
  ],
  invalid: [
    { code: '<!doctype html><a id=a aria-labelledby="a b c"></a>', errors: 2 },
    { code: "<!doctype html><input list=a form=b>", errors: 2 },
    { code: '<!doctype html><svg><use href="#a"/></svg>', errors: 1 },
  ],
});
