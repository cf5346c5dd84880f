import "@testing-library/jest-dom/vitest";
import { cleanup } from "@solidjs/testing-library";
import { afterEach, beforeEach, expect, vi } from "vitest";

// Anything logged fails the test, unless the test has mocked the console itself.
let logged = [];

beforeEach(() => {
  logged = [];
  for (const method of ["error", "warn"]) {
    vi.spyOn(console, method).mockImplementation((...parts) => void logged.push(parts));
  }
});

afterEach(() => {
  cleanup();
  vi.restoreAllMocks();
  expect(logged).toEqual([]);
});
