import { typedTester } from "../../types/test-support/typed-tester.js";
import rule from "./no-redundant-type-constituents.js";

typedTester.run("no-redundant-type-constituents", rule, {
  valid: [
    "enum Unit { Px = 'px' } type Name = Unit | string;",
    "declare function parse(): URL | never;",
    "type Keys = ('id' | 0) & string;",
    { code: "type Reply = Missing | null;", files: { "tsconfig.json": '{ "extends": "./gone.json" }' } },
  ],
  invalid: [
    { code: "type Maybe = boolean | null; type Flag = Maybe | true;", errors: [{ messageId: "covered" }] },
    { code: "type Reply = Missing | null;", errors: [{ messageId: "unresolved" }] },
    { code: "declare function parse(text: URL | never): void;", errors: [{ messageId: "neutral" }] },
    { code: "type Body = Blob & any;", errors: [{ messageId: "absorbing" }] },
    { code: "type Unit = `${number}px` & string;", errors: [{ messageId: "narrower", column: 29 }] },
  ],
});
