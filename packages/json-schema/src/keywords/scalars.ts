import { format as FORMATS } from "@cfworker/json-schema";
import * as z from "zod/mini";
import { compilePattern, counted, keyword, parsePattern, type Keywords } from "./keyword.js";

/** In draft 4, `exclusiveMinimum` is a flag that changes `minimum`. Later it is a bound of its own. */
const boundOrFlag = z.union([z.number(), z.boolean()]);

export const NUMBER_KEYWORDS: Keywords<number> = {
  minimum: keyword(z.number(), (bound, value, visit) => {
    if (value < bound) visit.fail("minimum", `Value must be at least ${bound}.`);
  }),
  maximum: keyword(z.number(), (bound, value, visit) => {
    if (value > bound) visit.fail("maximum", `Value must be at most ${bound}.`);
  }),
  exclusiveMinimum: keyword(boundOrFlag, (bound, value, visit) => {
    const isBroken = typeof bound === "number" ? value <= bound : bound && value === visit.schema.minimum;
    if (isBroken) visit.fail("exclusiveMinimum", `Value must be more than ${bound === true ? value : bound}.`);
  }),
  exclusiveMaximum: keyword(boundOrFlag, (bound, value, visit) => {
    const isBroken = typeof bound === "number" ? value >= bound : bound && value === visit.schema.maximum;
    if (isBroken) visit.fail("exclusiveMaximum", `Value must be less than ${bound === true ? value : bound}.`);
  }),
  multipleOf: keyword(z.number().check(z.positive()), (step, value, visit) => {
    if (!isMultiple(value, step)) visit.fail("multipleOf", `Value must be a multiple of ${step}.`);
  }),
};

export const STRING_KEYWORDS: Keywords<string> = {
  minLength: keyword(z.number(), (least, value, visit) => {
    if ([...value].length < least) visit.fail("minLength", `String must have at least ${counted(least, "character")}.`);
  }),
  maxLength: keyword(z.number(), (most, value, visit) => {
    if ([...value].length > most) visit.fail("maxLength", `String must have at most ${counted(most, "character")}.`);
  }),
  pattern: keyword(z.string(), (pattern, value, visit) => {
    if (!compilePattern(pattern).test(value)) visit.fail("pattern", `String must match the pattern /${pattern}/.`);
  }),
  format: keyword(z.unknown(), (name, value, visit) => {
    if (typeof name !== "string" || !Object.hasOwn(FORMATS, name)) return;
    const fits = name === "regex" ? parsePattern(value) : FORMATS[name]!(value);
    if (!fits) visit.fail("format", `String must have the format "${name}".`);
  }),
};

/** Divides the numbers as decimals, since in binary 0.3 is no multiple of 0.1. */
function isMultiple(value: number, step: number): boolean {
  if (!Number.isFinite(value)) return false;
  // No double has a digit further right than this.
  const places = 350;
  const scaled = (number: number): bigint => {
    const [, whole, fraction = "", exponent] = /(\d)(?:\.(\d+))?e(.+)/.exec(number.toExponential())!;
    return BigInt(whole + fraction.padEnd(places + Number(exponent), "0"));
  };
  return scaled(value) % scaled(step) === 0n;
}
