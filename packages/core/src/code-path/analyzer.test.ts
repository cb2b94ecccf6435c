import { describe, expect, it } from "vitest";
import type { CodePathAnalyzer, Emit } from "../contracts/analyzer.js";
import { runAhead } from "../source/run-ahead.js";
import { Tree } from "../source/tree.js";
import { buildCodePaths } from "./analyzer.js";
import type { CodePath } from "./code-path.js";
import type { Fork } from "./fork.js";
import type { Loop } from "./loop.js";
import type { CodePathSegment } from "./segment.js";

/** A style-sheet language in which, as in SCSS, `@else` is the next sibling of its `@if`. */
interface Toy {
  name: string;
  nodes: Toy[];
  parent?: Toy;
}

function createToyAnalyzer(): CodePathAnalyzer<Toy> {
  const forks: Fork[] = [];
  const loops: Loop[] = [];
  return buildCodePaths<Toy>((node, flow) => {
    switch (node.name) {
      case "root":
      case "@function":
        return flow.path(node.name);
      case "@if":
      case "@else": {
        if (node.name === "@if") forks.push(flow.fork());
        forks.at(-1)!.branch();
        const siblings = node.parent!.nodes;
        if (siblings[siblings.indexOf(node) + 1]?.name === "@else") return undefined;
        return { leave: () => (node.name === "@if" ? forks.pop()!.branch() : forks.pop()!).join() };
      }
      case "@each":
      case "@forever": {
        const loop = flow.loop();
        loops.push(loop);
        if (node.name === "@each") loop.mayExit();
        flow.follow([flow.here]);
        return { leave: () => loops.pop()!.end() };
      }
      case "@break":
        return { leave: () => loops.at(-1)!.break() };
      case "@return":
        return { leave: () => flow.return() };
      case "@error":
        return { leave: () => flow.throw() };
      default:
        return undefined;
    }
  });
}

function parse(text: string): Toy {
  const open: Toy[] = [{ name: "root", nodes: [] }];
  for (const word of text.split(" ")) {
    if (word === "{") open.push(open.at(-1)!.nodes.at(-1)!);
    else if (word === "}") open.pop();
    else open.at(-1)!.nodes.push({ name: word, nodes: [] });
  }
  return open[0]!;
}

function analyze(text: string, { ahead = true } = {}) {
  const tree = new Tree({ ast: parse(text), visitorKeys: { toy: ["nodes"] }, nodeIdentifier: () => "toy" });
  const analyzer: CodePathAnalyzer = ahead ? runAhead(createToyAnalyzer(), tree) : createToyAnalyzer();
  const result = { events: [] as string[], dead: [] as string[], paths: [] as CodePath[], finalsAtStart: -1 };
  let reachable = 0;
  const emit: Emit = (event, subject) => {
    result.events.push(`${event} ${(subject as CodePathSegment).id}`);
    if (event === "onCodePathStart" && result.paths.push(subject as CodePath) === 1) {
      result.finalsAtStart = result.paths[0]!.finalSegments.length;
    }
    if (event === "onCodePathSegmentStart") reachable++;
    if (event === "onCodePathSegmentEnd") reachable--;
  };
  for (const [index, node] of (tree.nodes as Toy[]).entries()) {
    if (tree.steps[index]! % 2 === 0) {
      analyzer.enterNode(node, emit);
      result.events.push(node.name);
      if (reachable === 0) result.dead.push(node.name);
    } else {
      analyzer.leaveNode(node, emit);
      result.events.push(`${node.name}:exit`);
      analyzer.afterNode!(node, emit);
    }
  }
  return result;
}

describe("an analyzer for another language", () => {
  it.each([
    ["a @return b", ["b"]],
    ["@if { @return } a", []],
    ["@if { @return } @else { a } b", []],
    ["@if { @return a } @else { @error } b", ["a", "b"]],
    ["@each { @return a } b", ["a"]],
    ["@forever { a } b", ["b"]],
    ["@forever { @if { @break a } } b", ["a"]],
  ])("finds the dead code in %s", (text, dead) => {
    expect(analyze(text).dead).toEqual(dead);
  });

  it("gives each function a path, with its returns and throws", () => {
    const [root, inner] = analyze("@function { @if { @error } @each { @return } }").paths;
    expect(root!.childCodePaths).toEqual([inner]);
    expect(inner!.upper).toBe(root);
    expect([inner!.returnedSegments.length, inner!.thrownSegments.length]).toEqual([2, 1]);
  });

  it("emits the same events when it runs ahead, with the graph already complete", () => {
    const text = "a @each { @if { @break } b } @return c";
    const [ahead, inStep] = [analyze(text), analyze(text, { ahead: false })];
    expect(ahead.events).toEqual(inStep.events);
    expect(ahead.events.filter((event) => event.startsWith("onCodePathSegmentLoop"))).toHaveLength(1);
    expect([ahead.finalsAtStart, inStep.finalsAtStart]).toEqual([1, 0]);
  });

  it("builds and traverses a graph that is deeper than the call stack", () => {
    const depth = 20_000;
    let count = 0;
    analyze("@if { ".repeat(depth) + "a" + " }".repeat(depth)).paths[0]!.traverseSegments(() => void count++);
    expect(count).toBe(2 * depth + 1);
  });

  it("is told when it has opened no path", () => {
    const analyzer = buildCodePaths((node, flow) => void flow.return());
    expect(() => analyzer.enterNode({}, () => {})).toThrow("Call `path()` for the root node");
  });
});
