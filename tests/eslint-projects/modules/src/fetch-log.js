import { parseLine, parseAll } from "./parse.js";
import fs from "node:fs";
import { isDate } from "./parse.js";
import parser from "./parse.js";
import * as parsing from "./parse.js";
import { retry } from "./retry.js";
export const LIMIT = 100;

export function readLog(file) {
  return new Promise((done, fail) => {
    fs.readFile(file, "utf8", (error, text) => {
      if (error) fail(error);
      done(text);
    });
  });
}

export function printLog(file, callback) {
  retry(() => readLog(file)).then((text) => {
    if (isDate(text)) return Promise.resolve(parseAll(text));
    readLog(parsing.indexOf(file)).then((index) => callback(parseLine(index, parser)));
  });
  return new Promise.resolve(file);
}
