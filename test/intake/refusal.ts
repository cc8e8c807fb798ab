import { expect } from "vitest";

/** Checks that the caller got the code and nothing more, and returns the diagnosis that was kept. */
export async function diagnosisOf(gateway, answer, status, code) {
  expect(answer.status).toBe(status);
  expect(answer.body).toEqual({
    error: { code, message: `Refused: ${code.replaceAll("_", " ")}.` },
  });
  const [rejection] = await gateway.list("/rejections");
  expect(rejection).toMatchObject({ status, code });
  return rejection.diagnosis;
}
