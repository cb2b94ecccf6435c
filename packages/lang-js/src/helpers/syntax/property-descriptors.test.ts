import { expect, test } from "vitest";
import { isAccessor, isPropertyDescriptor } from "./property-descriptors.js";
import { marked } from "../test-support/marked.js";

test.each([
  "Object.defineProperty(o, k, «{}»)",
  "Reflect?.defineProperty(o, k, «{}» as T)",
  "Object.defineProperties(o, { k: «{}» })",
  "Object.create(o, { k: «{}» } as T)",
])("%s is a descriptor", (code) => {
  expect(isPropertyDescriptor(...marked(code, "a.ts"))).toBe(true);
});

test.each([
  "Object.defineProperty(«{}», k, d)",
  "Object.defineProperty(o, k, { value: «{}» })",
  "Object.defineProperties(o, «{}»)",
  "Object.create(o, { [«{}»]: d })",
  "Reflect.defineProperties(o, { k: «{}» })",
  "(Object) => Object.defineProperty(o, k, «{}»)",
])("%s is no descriptor", (code) => {
  expect(isPropertyDescriptor(...marked(code, "a.ts"))).toBe(false);
});

test.each([
  "({ get a«() {}» })",
  "Object.defineProperty(o, k, { get«() {}» })",
  "Object.create(o, { k: { ['get']: «() => 1» } })",
])("%s is a getter", (code) => {
  expect(isAccessor(...marked(code), "get")).toBe(true);
});

test.each(["({ set a«(b) {}» })", "({ get«() {}» })", "Object.defineProperty(o, k, { [get]: «() => 1» })"])(
  "%s is no getter",
  (code) => {
    expect(isAccessor(...marked(code), "get")).toBe(false);
  },
);
