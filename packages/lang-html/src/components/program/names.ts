import { setOf } from "../../facts/words.js";
import type { Component } from "../syntax/template.js";

const WORD = /[\p{ID_Start}$_][\p{ID_Continue}$]*/gu;
const NAME = /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u;
const HYPHENATED = /\w+(?:-\w+)+/g;

/** What no variable of a module can be called, though one of a sloppy script can. */
export const RESERVED_IN_MODULES = "implements interface package private protected public static";
const RESERVED = setOf(`${RESERVED_IN_MODULES} arguments await break case catch class const continue debugger default
  delete do else enum eval export extends false finally for function if import in instanceof let new null return super
  switch this throw true try typeof var void while with yield`);

export function namesIn(code: string): string[] {
  return code.match(WORD) ?? [];
}

export function isVariableName(name: string): boolean {
  return NAME.test(name) && !RESERVED.has(name);
}

export function camelCase(name: string): string {
  return name.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase());
}

/** The variables that `<user-card>` may mean. */
export function spellingsOf(tag: string): string[] {
  const name = camelCase(tag);
  return [name, name.charAt(0).toUpperCase() + name.slice(1)];
}

/** The names that markup of an unknown language may mean. */
export function namesInMarkup(markup: string): string[] {
  return [...namesIn(markup), ...(markup.match(HYPHENATED) ?? [])].flatMap((word) => [word, ...spellingsOf(word)]);
}

/** The names that a `<template lang="pug">` or the like may use. */
export function namesInForeignTemplates({ text, parserServices }: Component): Set<string> {
  const templates = parserServices.template.foreign.filter(({ name }) => name === "template");
  return new Set(templates.flatMap(({ range }) => namesInMarkup(text.slice(...range))));
}
