import { typedTester } from "../../types/test-support/typed-tester.js";
import rule from "./no-generated-empty-object-type.js";

typedTester.run("no-generated-empty-object-type", rule, {
  valid: [
    "interface Tag<T> {} type Id = Tag<1>; type Table = Record<string, 1>; type Run = NonNullable<() => void>;",
    "type Draft<Row> = Partial<Row>; type Named = Pick<URL, never> & { name: string };",
  ],
  invalid: [
    { code: "type Draft = Omit<URL | undefined, 'href'>;", errors: 1 },
    { code: "type Some = NonNullable<unknown>;", errors: 1 },
    { code: "type Both = Pick<URL, never> & unknown;", errors: 1 },
    { code: "type Reply = NonNullable<Pick<URL, never> | string>;", errors: 2 },
  ],
});
