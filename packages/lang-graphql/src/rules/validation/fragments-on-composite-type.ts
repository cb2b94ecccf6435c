import { FragmentsOnCompositeTypesRule } from "graphql";
import { defineRule } from "../../define-rule.js";
import { withSchema } from "../examples.js";
import { specMessages, validateWith } from "./spec-rule.js";

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Require a fragment to be on an object, interface or union type",
      why: "Other types have no fields to select.",
      bad: [withSchema("fragment Name on String { length }")],
      good: [withSchema("fragment Name on User { name }")],
      recommended: true,
    },
    messages: specMessages,
  },
  create: (context) => validateWith(context, FragmentsOnCompositeTypesRule),
});
