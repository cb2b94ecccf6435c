import { RuleTester } from "@polyglint/core/testing";
import { graphql } from "../../../language.js";
import { withSchema } from "../../examples.js";
import rule from "./index.js";

new RuleTester({ language: graphql }).run("require-selections", rule, {
  valid: [
    withSchema("{ viewer { ... on User { id } } }"),
    withSchema("{ viewer { ...Unknown } }"),
    withSchema("{ viewer { name } }", [{ fieldName: ["id", "name"] }]),
  ],
  invalid: [
    { ...withSchema("{ viewer { name } }"), errors: [{ suggestions: [{ output: "{ viewer { id name } }" }] }] },
    {
      ...withSchema("{ viewer { login } }", [{ fieldName: ["id", "name", "other"], requireAllFields: true }]),
      errors: 2,
    },
    {
      code: "{ thing { ...A } }",
      languageOptions: { schema: "s.graphql" },
      files: {
        "s.graphql": "type Query { thing: Thing } union Thing = A type A { id: ID, a: A }",
        "f.graphql": "fragment A on A { a { __typename } }",
      },
      errors: [
        { messageId: "missing", suggestions: [{ output: "{ thing { ... on A { id } ...A } }" }] },
        { messageId: "missingInFragment" },
      ],
    },
  ],
});

const LIBRARY = `type Query { found: [Found], item: Item, book: Book }
union Found = Book | Film | Shelf | Note
interface Item { id: ID, title: String }
interface Printed { id: ID }
type Book implements Item & Printed { id: ID, title: String, code: ID }
type Film implements Item { id: ID, title: String }
type Shelf { id: ID, code: ID, size: Int }
type Note { text: String }`;
const inLibrary = (code, options = []) => ({
  code,
  options,
  languageOptions: { schema: "s.graphql" },
  files: { "s.graphql": LIBRARY, "f.graphql": "fragment Both on Found { ... on Book { id } ... on Film { title } }" },
});
const lacking = (code, ...types) => ({
  ...inLibrary(code),
  errors: types.map((type) => `Add \`id\` to this selection of \`${type}\`.`),
});

new RuleTester({ language: graphql }).run("require-selections, for each type", rule, {
  valid: [
    "{ found { ... on Book { id } ... on Film { id } ... on Note { text } } }",
    "{ found { ... on Item { id } ... on Book { title } ... on Film { title } } }",
    "{ found { ... on Book { title ... on Item { id } } ... on Film { id } } }",
    "{ found { ... on Book { ...Key } ... on Film { ...Key } } } fragment Key on Item { id }",
    "{ found { ...Both ... on Film { id } } }",
    "{ found { ... on Book { title } ... on Misspelt { id } } }",
    "{ item { __typename ... on Book { id title } } }",
    "{ item { title ... on Book { id } ... on Film { id } } }",
    "{ book { title ... { ... on Item { id } } } }",
  ].map((code) => inLibrary(code)),
  invalid: [
    lacking("{ found { ... on Book { id } ... on Film { title } ... on Shelf { size } } }", "Film", "Shelf"),
    lacking("{ found { ... on Printed { id } ... on Book { title } ... on Film { title } } }", "Film"),
    lacking("{ found { ... on Book { ...Key } ... on Film { title } } } fragment Key on Item { id }", "Film"),
    lacking("{ found { ...Both } }", "Film"),
    lacking("{ found { ...Loop } } fragment Loop on Found { ...Loop ... on Film { title } }", "Film", "Film"),
    lacking("{ item { ... on Book { id } ... on Film { title } } }", "Item"),
    lacking("{ item { title ... on Book { id } } }", "Item"),
    lacking("{ book { title ... on Item { ... on Film { id } } } }", "Book"),
    {
      ...inLibrary("{ found { ... on Book { id } ... on Shelf { code } } }", [
        { fieldName: ["id", "code"], requireAllFields: true },
      ]),
      errors: [
        { suggestions: [{ output: "{ found { ... on Book { code } ... on Book { id } ... on Shelf { code } } }" }] },
        { suggestions: [{ output: "{ found { ... on Shelf { id } ... on Book { id } ... on Shelf { code } } }" }] },
      ],
    },
  ],
});
