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
