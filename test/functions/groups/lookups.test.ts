import { useFunctions, valueError } from "../excel";

const call = useFunctions();

test("FACTOR gives a factor as a number, whatever the case of its name", async () => {
  expect(await call("FACTOR", "Underwriting.Comprehensive.from25000000", "health-2020")).toBe(0.09);
});

test("FACTORS gives each factor's grade and source", async () => {
  const source = expect.stringContaining("23 April 2021");
  expect(await call("FACTORS", "health-2020", "underwriting.Dental")).toEqual([
    ["Factor", "Value", "Grade", "Source", "Caption"],
    ["underwriting.dental.from0", 0.12, "primary", source, expect.stringContaining("Dental")],
    ["underwriting.dental.from3000000", 0.076, "primary", source, expect.any(String)],
    ["underwriting.dental.from25000000", 0.076, "primary", source, expect.any(String)],
  ]);
});

test("LINES gives a page by its number or its name", async () => {
  const lines = await call("LINES", "health-2020", "xr012");
  expect(lines[1]).toEqual([
    "underwriting.premium.comprehensive",
    "XR012 L1 C1",
    "Premium: Comprehensive Medical",
    "input",
    "dollars",
    "Page 7, Lines 1 and 2",
    "primary",
  ]);
  const [key, address, , kind] = lines.at(-1);
  expect([key, address, kind]).toEqual([
    "underwriting.netRbc.total",
    "XR012 L21 C7",
    "calculated or entered",
  ]);
  expect(await call("LINES", "health-2020", "Underwriting")).toEqual(lines);
});

test("VERSIONS gives each name with the one that pins it", async () => {
  expect(await call("VERSIONS")).toContainEqual([
    "health-2025",
    expect.stringMatching(/^health-2025@\d+$/),
    "Health 2025",
    expect.any(String),
  ]);
});

test.each(["health-2025", "life-2025", "pc-2025"])(
  "CALC takes all that LINES and FACTORS list for %s",
  async (version) => {
    const lines = (await call("LINES", version, null)).slice(1);
    const inputs = lines.filter((line) => line[3] !== "calculated").map(([key]) => [key]);
    const factors = (await call("FACTORS", version, null)).slice(1).map(([name]) => [name, null]);
    const values = inputs.map(([key]) => [key === "tac" ? 7 : null]);
    expect(await call("CALC", "tac", inputs, values, version, factors)).toBe(7);
  },
);

test.each<[string, unknown[], RegExp]>([
  ["FACTOR", [null, "health-2024"], /^name: It is blank/],
  ["FACTOR", ["fixedIncome.csh", "health-2024"], /^name: .*Did you mean "fixedIncome.cash"/],
  ["FACTOR", ["underwriting.dental", "health-2024"], /is a schedule. Name one of its bands/],
  ["FACTOR", ["fixedIncome.cash", null], /^version: It is blank/],
  ["FACTORS", [2024], /^version: "2024" is not a known version/],
  ["FACTORS", ["health-2024", "bands"], /^prefix: No factor .*Did you mean "bonds"/],
  ["LINES", [null], /^version: It is blank/],
  ["LINES", ["health-2024", "LR020"], /^page: "LR020" is not a page of health-2024/],
])("%s refuses %j", async (id, given, message) => {
  expect(await call(id, ...given)).toEqual(valueError(message));
});
