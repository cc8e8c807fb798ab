import { defineConfig } from "vitest/config";
import suite from "../../vitest.config.js";

/** The suite's engines and set-up, with the writer of the frozen stores in place of the tests. */
export default defineConfig({
  test: {
    ...suite.test,
    projects: suite.test.projects.map(({ test }) => ({
      test: { ...test, include: ["test/release/freeze.ts"] },
    })),
  },
});
