import { defineRule } from "../../define-rule.js";
import core, { findArrayCalls } from "../objects/no-array-constructor.js";
import { extend } from "./extend.js";

const rule = defineRule({
  meta: core.meta!,
  create: (context) =>
    findArrayCalls(context, { isExempt: (call) => call.arguments.length === 1, fixesOptionalCalls: true }),
});

export default extend(rule, {
  docs: {
    bad: ["const sizes = new Array(1, 2, 3);", "const sizes = new Array();"],
    good: ["const sizes = [1, 2, 3];", "const slots = new Array(500);", "const sizes = new Array<number>();"],
  },
});
