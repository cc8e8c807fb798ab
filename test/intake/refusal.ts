import { expect } from "vitest";

/** Checks that the caller got the code and nothing more, and returns the diagnosis that was kept. */
export async function diagnosisOf(gateway, response, status, code) {
  expect(response.status).toBe(status);
  expect(response.body).toEqual({
    error: { code, message: `Refused: ${code.replaceAll("_", " ")}.` },
  });
  const [rejection] = await gateway.list("/rejections");
  expect(rejection).toMatchObject({ status, code });
  return rejection.diagnosis;
}
