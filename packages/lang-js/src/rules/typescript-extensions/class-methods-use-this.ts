import * as z from "zod/mini";
import core from "../classes/class-methods-use-this.js";
import { extend } from "./extend.js";

const settings = z.strictObject({
  exceptMethods: z.array(z.string()).check(z.describe("The names of methods that need not use `this`.")),
  enforceForClassFields: z.boolean().check(z.describe("Whether to check a function that is the value of a field.")),
  ignoreOverrideMethods: z.boolean().check(z.describe("Whether to pass members that are marked `override`.")),
  ignoreClassesThatImplementAnInterface: z
    .literal([true, false, "public-fields"])
    .check(z.describe("Whether to pass all members of a class with `implements`, or only its public ones.")),
});

export default extend(core, {
  schema: z.tuple([
    z.pipe(
      settings,
      z.transform(({ ignoreClassesThatImplementAnInterface: ignored, ...others }) => ({
        ...others,
        ignoreClassesWithImplements: ignored === true ? "all" : ignored || undefined,
      })),
    ),
  ]),
  defaultOptions: [
    {
      exceptMethods: [],
      enforceForClassFields: true,
      ignoreOverrideMethods: false,
      ignoreClassesThatImplementAnInterface: false,
    },
  ],
});
