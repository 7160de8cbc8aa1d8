import { row, sideBySide, useFunctions, valueError } from "../excel";

const call = useFunctions();

test("COVARIANCE and ACL take the components of the early years", async () => {
  // 10 + the root of (4 + 16 + 25 + 36) is 19.
  expect(await call("ACL", row(10, 2, 4, 5, 6), "health-1998")).toBe(7.6);
  expect(await call("ACL", row(10, 2, 4, 5, 6), "health-2000")).toBe(9.5);

  // 10 + the root of (1 + 4 + 4 + 16 + 144) is 23.
  const split = "health-2000+academy-covariance";
  expect(await call("COVARIANCE", row(10, 1, 2, 2, 4, 12), split)).toBe(23);
  expect(await call("ACL", sideBySide(["H-1o", "H1cs"], [3, 4]), split)).toBe(2.5);
  expect(await call("ACL", row(10, 2, 4, 5, 6), split)).toEqual(valueError(/H0, H1cs, H1o, H2, H3, H4/));
});

test("LEVEL has no trend test in 2000", async () => {
  expect(await call("LEVEL", 250, 100, "health-2000", null)).toBe("None");
  expect(await call("LEVEL", 250, 100, "health-2000", 1.1)).toEqual(
    valueError(/^trend: .*has no trend test/),
  );
});

test.each([
  ["NETALTRISK", [row(100, 50), "health-2000"]],
  ["ALTRISK", [300_000, "comprehensive", "health-2000"]],
  ["RETAINED", [100_000, 500_000, 0.9, "comprehensive", "health-2000"]],
])("%s says that 2000 has no alternate risk charge", async (id, given) => {
  expect(await call(id, ...given)).toEqual(
    valueError(/health-2000 takes underwriting risk as an entered total/),
  );
});

test("TIERED says that 2000 has no underwriting schedule", async () => {
  expect(await call("TIERED", 100, "underwriting.comprehensive", "health-2000")).toEqual(
    valueError(/not a schedule of health-2000/),
  );
});
