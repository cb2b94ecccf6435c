import { configsOf, ROOT } from "../test-support/lisp.js";
import { memoryHost } from "../testing/memory-host.js";
import { ProjectStore } from "./store.js";

const files = { "a.lisp": '(a "b")', "c.txt": "c" };

it("computes a value once, and makes every user depend on what it read", () => {
  const store = new ProjectStore(memoryHost(ROOT, files));
  const compute = vi.fn(
    (project) => (project.notice("Note."), project.glob(["*.txt"]).map((file) => project.readFile(file))),
  );
  const [first, second] = [store.open(configsOf([])), store.open(configsOf([]))];

  expect([first.memo("texts", compute), second.memo("texts", compute)]).toEqual([["c"], ["c"]]);
  expect(compute).toHaveBeenCalledOnce();
  expect([...second.notices]).toEqual(["Note."]);
  expect([...[...second.dependencies][0].dependencies].map(({ kind }) => kind)).toEqual(["glob", "file"]);
});

it("finds the regions of another file", () => {
  const project = new ProjectStore(memoryHost(ROOT, files)).open(configsOf([]));
  expect(project.regionsOf("a.lisp", "lisp")).toMatchObject([{ text: "b" }]);
  expect([project.regionsOf("c.txt", "lisp"), project.regionsOf("gone.lisp", "lisp")]).toEqual([[], []]);
});

it("shares a value between configs unless it rests on the root, and drops one that has gone unused", () => {
  const store = new ProjectStore(memoryHost(ROOT, files));
  const [absolute, relative] = [
    vi.fn((project) => project.readFile(`${ROOT}/c.txt`)),
    vi.fn((project) => project.readFile("c.txt")),
  ];
  const read = (root) => {
    const project = store.open(configsOf([], { root }));
    return [project.memo("absolute", absolute), project.memo("outer", (inner) => inner.memo("relative", relative))];
  };
  expect([read(ROOT), read(`${ROOT}/package`)]).toEqual([
    ["c", "c"],
    ["c", undefined],
  ]);
  expect(absolute).toHaveBeenCalledOnce();

  for (let config = 0; config < 10; config++) store.moveOn();
  read(ROOT);
  expect(absolute).toHaveBeenCalledTimes(2);
});

it("keeps, over a change, what did not read it and what rests on it only through an equal digest", () => {
  const texts = { a: "one", b: "two" };
  const store = new ProjectStore({ ...memoryHost(ROOT, {}), readFile: (file) => texts[file.at(-1)] });
  const computed = [];
  const memo = (project, key, compute, digest) =>
    project.memo(key, (inner) => (computed.push(key), compute(inner)), digest);
  const lengthOfA = (project) => memo(project, "length", (inner) => inner.readFile("a").length, String);
  const read = (change) => {
    Object.assign(texts, change);
    computed.length = 0;
    store.refresh();
    const project = store.open(configsOf([]));
    const twice = memo(project, "twice", (inner) => 2 * lengthOfA(inner));
    return [twice, memo(project, "b", (inner) => inner.readFile("b")), computed.join()];
  };
  expect(read({})).toEqual([6, "two", "twice,length,b"]);
  expect(read({ a: "six" })).toEqual([6, "two", "length"]);
  expect(read({ b: "ten" })).toEqual([6, "ten", "b"]);
  expect(read({ a: "seven" })).toEqual([10, "ten", "length,twice"]);
});
