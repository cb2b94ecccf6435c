import type { Types } from "../types.js";

type StrictOption =
  | "noImplicitAny"
  | "noImplicitThis"
  | "strictBindCallApply"
  | "strictFunctionTypes"
  | "strictNullChecks"
  | "strictPropertyInitialization"
  | "useUnknownInCatchVariables";

/** Whether one of the checks that `strict` turns on is on for the file. */
export function isStrictOptionOn(types: Types, name: StrictOption): boolean {
  const options = types.program.getCompilerOptions();
  return options[name] ?? options.strict ?? true;
}
