import { calculateCompany } from "../../support/calculate";

// Every case is from the NAIC Health RBC Working Group materials of 23 April 2021.

test.each([
  // Instructions to XR012, line 17, examples 1 and 2. The alternate charge is twice the retained risk.
  [100_000, 500_000, 300_000, 600_000],
  [75_000, 1_000_000, 142_500, 285_000],
])("90%% cover above %p, of %p, retains %p", (attachment, layer, retained, alternate) => {
  const company = calculateCompany("health-2020", {
    "retainedRisk.attachment.comprehensive": attachment,
    "retainedRisk.layer.comprehensive": layer,
    "retainedRisk.reinsurerShare.comprehensive": 0.9,
  });
  expect(company.number("retainedRisk.retained.comprehensive")).toBe(retained);
  expect(company.number("XR012 L18 C1")).toBe(alternate);
});

test("comprehensive and dental bear only the larger alternate charge", () => {
  // Instructions to XR012, Claims Experience Fluctuation, paragraph B.
  const company = calculateCompany("health-2020", { "XR012 L17 C1": 9_999_999, "XR012 L17 C3": 9_999_999 });
  expect(
    ["L18 C1", "L18 C3", "L20 C1", "L20 C3", "L21 C7"].map((cell) => company.number(`XR012 ${cell}`)),
  ).toEqual([1_500_000, 50_000, 1_500_000, 0, 1_500_000]);
});

test("IBM's bonds and stock are one exposure", () => {
  // Proposal 2021-09-H, instructions to XR012. The charge is worked from the page's add-ons.
  const company = calculateCompany("health-2021", {
    "XR012 L1 C2": 6e6,
    "XR012 L3 C2": 4e6,
    "XR012 L26 C2": 5e6,
  });
  expect(company.number("XR012 L27 C2")).toBe(15_000_000);
  expect(company.number("XR012 L27 C3")).toBe(132_000 + 124_000 + 750_000);
  expect(company.number("h1")).toBe(1_006_000);
});

// The impact analysis of the bond factors: year-end 2020 totals by size of TAC, in thousands.
// prettier-ignore
const INDUSTRY = [
  // Size        H0         H1          H2          H3         H4         ACL         Lower bound, by hand
  ["0-5m",       1_616,     6_424,      119_070,    19_340,    32_903,    71_340,     65_311],
  ["5-25m",      6_164,     39_083,     638_828,    51_487,    121_492,   358_133,    339_718],
  ["25-75m",     61_725,    277_113,    2_144_178,  182_227,   350_202,   1_218_192,  1_163_634],
  ["75-250m",    341_798,   894_857,    7_996_731,  619_007,   840_033,   4_510_535,  4_354_746],
  ["250m-1bn",   1_478_217, 3_865_754,  16_346_411, 1_557_970, 2_268_100, 9_989_052,  9_527_192],
  ["over 1bn",   2_844_144, 4_922_331,  14_029_327, 1_323_431, 3_427_769, 9_832_171,  9_352_013],
  ["all",        4_733_664, 10_005_562, 41_274_546, 3_753_462, 7_040_498, 25_979_423, 24_692_491],
] as const;

// A sum of companies' ACLs lies between the ACL of their summed components and that with no covariance credit.
test.each(INDUSTRY)(
  "the industry's ACL for %s lies within the formula's bounds",
  (_, h0, h1, h2, h3, h4, acl, bound) => {
    const lower = calculateCompany("health-2020", { h0, h1, h2, h3, h4 }).number("acl");
    const upper = calculateCompany("health-2020", { h0: h0 + h1 + h2 + h3 + h4 }).number("acl");
    expect(Math.round(lower)).toBe(bound);
    expect(acl).toBeGreaterThan(lower);
    expect(acl).toBeLessThan(upper);
  },
);
