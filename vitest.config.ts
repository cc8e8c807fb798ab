import { defineConfig } from "vitest/config";
import { LongestFirst } from "./test/support/longest-first.js";

/** Every feature that touches storage runs on both engines. */
const ON_BOTH_ENGINES = ["test/{store,intake,delivery,api,recovery,monitor,release}/**/*.test.ts"];
const ON_POSTGRES_ONLY = ["test/cluster/**/*.test.ts"];

/** These are slow, and differ little between the engines, so PostgreSQL gets them only in a thorough run. */
const THOROUGH_ON_POSTGRES = [
  "test/api/walk.test.ts",
  "test/delivery/{lifecycles,schedules,network}.test.ts",
];

const shared = {
  // Loading the source again for each file would take minutes. So a test restores what it changes.
  isolate: false,
  setupFiles: "test/support/each-worker.ts",
  // Generous, since a busy machine is no failure.
  testTimeout: 120_000,
  hookTimeout: 120_000,
  expect: { requireAssertions: true, poll: { timeout: 40_000, interval: 30 } },
};

export default defineConfig({
  test: {
    maxWorkers: 3,
    sequence: { sequencer: LongestFirst },
    globalSetup: "test/support/global-postgres.ts",
    projects: [
      {
        test: {
          ...shared,
          name: "sqlite",
          include: ["test/**/*.test.ts"],
          exclude: ON_POSTGRES_ONLY,
          provide: { engine: "sqlite" },
        },
      },
      {
        test: {
          ...shared,
          name: "postgres",
          include: [...ON_BOTH_ENGINES, ...ON_POSTGRES_ONLY],
          exclude: process.env.TEST_THOROUGH ? [] : THOROUGH_ON_POSTGRES,
          provide: { engine: "postgres" },
        },
      },
    ],
  },
});
