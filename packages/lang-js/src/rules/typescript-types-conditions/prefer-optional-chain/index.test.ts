import { typedTester } from "../../../types/test-support/typed-tester.js";
import rule from "./index.js";

const suggests = (code, ...outputs) => ({ code, errors: [{ suggestions: outputs.map((output) => ({ output })) }] });
const fixes = (code, output) => ({ code, output, errors: 1 });

typedTester.run("prefer-optional-chain", rule, {
  valid: [
    "class Link { #next = 1; peek(other?: Link) { return other && other.#next; } }",
    "(day?: Date) => day && day.getDay() === Math.abs(day.getDate());",
    "(day?: Date) => day && day.getDay() !== 1;",
    "(day: Date | false) => day && day.getDay();",
    "(box?: { size?: 1 }) => { (box ?? {}).size = 1; };",
  ],
  invalid: [
    fixes(
      "(on: boolean, day?: Date) => (on && day) && day.getDay();",
      "(on: boolean, day?: Date) => on && day?.getDay();",
    ),
    fixes("(day: Date | null) => day === null || !day.getDay();", "(day: Date | null) => !day?.getDay();"),
    fixes("(run?: <T>(a: T) => T) => run && run<1>(1);", "(run?: <T>(a: T) => T) => run?.<1>(1);"),
    suggests("(name?: string) => name && name.padEnd(3);", "(name?: string) => name?.padEnd(3);"),
    suggests("(day?: Date) => day /* set */ && day.getDay();", "(day?: Date) => day?.getDay();"),
    suggests("(day?: Date) => day && day.getDay() === 1;", "(day?: Date) => day?.getDay() === 1;"),
  ],
});
