import { workersForPace } from "./pace.js";

const GB = 2 ** 30;
const slow = { startMs: 1500, sampleMs: 2000, sampleCost: 1, remainingCost: 30, memory: GB / 4 };
const machine = (cores, freeMemory = 64 * GB) => ({ cores, freeMemory });

it.each([
  [1, 0],
  [2, 0],
  [3, 1],
  [4, 1],
  [8, 4],
  [64, 9],
])("a minute of work on %i cores gets %i workers", (cores, workers) => {
  expect(workersForPace(slow, machine(cores))).toBe(workers);
});

it("starts none where the rest is short, or a thread's start is long", () => {
  expect(workersForPace({ ...slow, remainingCost: 3 }, machine(8))).toBe(0);
  expect(workersForPace({ ...slow, startMs: 20_000 }, machine(8))).toBe(0);
});

it("leaves each thread room to grow", () => {
  expect(workersForPace({ ...slow, memory: GB }, machine(16, 5 * GB))).toBe(2);
});
