import { column, row, useFunctions, valueError } from "../excel";

const call = useFunctions();
const SHORTS = "life-2000+academy-short-positions";

test("COVARIANCE and ACL take the components of 2000", async () => {
  // 5 + 2 + the root of ((1 + 2)² + 4² + 12²) is 20.
  expect(await call("ACL", row(5, 1, 4, 2, 12, 2, 0), "life-2000")).toBe(10);
  expect(await call("COVARIANCE", row(5, 4, 1, 12, 2, 0, 2, 0), "life-2000+academy-covariance")).toBe(20);
});

test("the alternate risk charge has three coverages, and each tied one keeps it", async () => {
  expect(await call("NETALTRISK", row(40, 50, 50), "life-2000")).toEqual(row(0, 50, 50));
  expect(await call("ALTRISK", 30_000, "dental", "life-2000")).toBe(50_000);
  expect(await call("ALTRISK", 30_000, "partD", "life-2000")).toEqual(valueError(/not a coverage/));
});

test("what 2000 lacks is an error", async () => {
  expect(await call("LEVEL", 250, 100, "life-2000", row(1, 1, 1, 1))).toEqual(valueError(/no trend test/));
  expect(await call("RETAINED", 1, 5, 0.9, "dental", "life-2000")).toEqual(
    valueError(/life-2000.*in dollars/),
  );
});

describe("LOOKTHROUGH", () => {
  const classes = column("NAIC 2", "Preferred 3", "unrated", 4);
  const short = column(1000, 500, 100, -200);

  test("charges each part at its own factor, and skips blank rows", async () => {
    const kinds = column("exempt", "1.B", "preferred.1", "common", "Unrated", null);
    expect(await call("LOOKTHROUGH", kinds, column(500, 1000, 1000, 100, 200, 0), "life-2000")).toBe(102);
  });

  test("charges the whole at 30% for a short position that is not a hedge", async () => {
    expect(await call("LOOKTHROUGH", classes, short, "life-2000")).toBe(420);
    expect(await call("LOOKTHROUGH", classes, short, "life-2000", null, column(0, false, "no", true))).toBe(
      70,
    );
  });

  test("takes absolute values under the proposal, and the greater side in one issuer", async () => {
    expect(await call("LOOKTHROUGH", classes, short, SHORTS)).toBe(10 + 30 + 30 + 18);
    expect(await call("LOOKTHROUGH", classes, short, SHORTS, column("Acme", "B", "", "ACME"))).toBe(78);
    expect(await call("LOOKTHROUGH", classes, short, SHORTS, column("B", "B", "", "B"))).toBe(70);
  });

  test.each([
    [[classes, short, "life-2024"], /^version: No look-through .* life-2024/],
    [[classes, short, "health-2020"], /^version: No look-through/],
    [[column(1, 7), column(1, 1), "life-2000"], /^classes, row 2: "7" is not a class/],
    [[column(1, ""), column(1, 1), "life-2000"], /^classes, row 2: An amount has no class/],
    [[classes, column(1, 1), "life-2000"], /^classes: .*one cell for each holding/],
    [[1, -1, "life-2000", null, "maybe"], /^hedges: "maybe"/],
  ])("refuses %j", async (given, message) => {
    expect(await call("LOOKTHROUGH", ...given)).toEqual(valueError(message));
  });
});
