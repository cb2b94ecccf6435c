import { typedTester } from "../../types/test-support/typed-tester.js";
import rule from "./no-generated-empty-object-type.js";

typedTester.run("no-generated-empty-object-type", rule, {
  valid: ["type Draft<Row> = Partial<Row>; type Named = Pick<URL, never> & { name: string };"],
  invalid: [{ code: "type Draft = Omit<URL | undefined, 'href'>;", errors: 1 }],
});
