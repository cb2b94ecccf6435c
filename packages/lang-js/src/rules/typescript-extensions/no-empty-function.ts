import * as z from "zod/mini";
import core, { kind as coreKind } from "../functions/no-empty-function.js";
import { extend } from "./extend.js";

const kind = z.pipe(
  z.enum([...coreKind.options, "private-constructors", "protected-constructors"]),
  z.transform((name) => name.replace("-constructors", "Constructors")),
);

export default extend(core, {
  schema: z.tuple([
    z.strictObject({ allow: z.array(kind).check(z.describe("The kinds of function that may be empty.")) }),
  ]),
});
