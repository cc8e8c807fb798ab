import { defineConfig } from "vitest/config";

/** Every feature that touches storage runs on both engines. */
const ON_BOTH_ENGINES = ["test/{store,intake,delivery,api,recovery,monitor,release}/**/*.test.ts"];
const ON_POSTGRES_ONLY = ["test/cluster/**/*.test.ts"];

const shared = {
  // Loading the source again for each file would take minutes. So a test restores what it changes.
  isolate: false,
  testTimeout: 30_000,
  hookTimeout: 60_000,
  expect: { requireAssertions: true, poll: { timeout: 15_000, interval: 20 } },
};

export default defineConfig({
  test: {
    maxWorkers: 3,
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
          provide: { engine: "postgres" },
        },
      },
    ],
  },
});
