import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./no-useless-backreference.js";

new RuleTester({ language: js }).run("no-useless-backreference", rule, {
  valid: ["/(?:(x)|y)+\\1/", "/(?!(a)\\1)/", "/(?<=(?=(a)\\1))/", "/(?:(a)|b)\\1/", "/(?<n>a)|(?<n>b)\\k<n>/"],
  invalid: [
    { code: "/(?:\\1-(\\d))+/", errors: [{ messageId: "tooEarly" }] },
    { code: "/(?<=(\\d)-\\1)x/", errors: [{ messageId: "tooEarly" }] },
    { code: "/(?!(\\d))\\w\\1/", errors: [{ messageId: "negated" }] },
    { code: "/(?<=(a)\\1)/", errors: [{ messageId: "tooEarly" }] },
    { code: "/(?!(a))\\1/", errors: [{ messageId: "negated" }] },
    { code: "/(a)|b\\1/", errors: [{ messageId: "otherBranch" }] },
    { code: "const R = RegExp, p = '(a'; R(p + '\\\\1)')", errors: [{ messageId: "inside" }] },
  ],
});
