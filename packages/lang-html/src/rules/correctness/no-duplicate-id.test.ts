import { RuleTester } from "@polyglint/core/testing";
import { html } from "../../language.js";
import rule from "./no-duplicate-id.js";

new RuleTester({ language: html }).run("no-duplicate-id", rule, {
  valid: [
    "<a id=a></a><template><a id=a></a></template>",
    "<a id=a></a><a id=A></a>",
    { code: '<a id="{{a}}"></a><a id="{{a}}"></a>', languageOptions: { templateSyntax: true } },
    { code: "{% if a %}<a id=a></a>{% else %}<b id=a></b>{% endif %}", languageOptions: { templateSyntax: true } },
    { code: "{{#a}}<a id=a></a>{{/a}}{{^a}}<b id=a></b>{{/a}}", languageOptions: { templateSyntax: true } },
  ],
  invalid: [
    { code: "<a id=__proto__></a><a id=__proto__></a>", errors: 2 },
    { code: '<a id="a&amp;"></a><svg id="a&"/>', errors: 2 },
    {
      code: "<a id=a>{{ b }}</a>{% if c %}<a id=a></a>{% endif %}",
      languageOptions: { templateSyntax: true },
      errors: 2,
    },
  ],
});
