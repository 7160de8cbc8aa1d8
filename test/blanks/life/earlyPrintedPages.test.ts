import { calculateCompany } from "../../support/calculate";

// Transcribed from the formula pages of the follow-up report of the Academy's Life Capital Adequacy Subcommittee,
// February 2002, and from NAIC proposal 2022-03-L. The figures are worked by hand from each page's own directions.

const XXX = null;
/** A line's number and its figures, column by column. One in brackets is entered. */
type Row = [line: number, ...figures: (number | [number] | typeof XXX)[]];

function checkPage(version: string, page: string, rows: Row[], otherInputs = {}) {
  const cells = rows.flatMap(([line, ...figures]) =>
    figures.flatMap((figure, index) =>
      figure === XXX ? [] : [{ address: `${page} L${line} C${index + 1}`, figure }],
    ),
  );
  const entered = cells.flatMap(({ address, figure }) =>
    Array.isArray(figure) ? [[address, figure[0]]] : [],
  );
  const company = calculateCompany(version, { ...Object.fromEntries(entered), ...otherInputs });
  const printed = [...company.result.model.cells.values()].filter(({ address }) =>
    address?.startsWith(`${page} `),
  );
  expect(printed.map(({ address, key }) => [address, company.number(key)])).toEqual(
    cells.map(({ address, figure }) => [address, expect.closeTo(Number(figure), 6)]),
  );
  expect(new Set(printed.map((cell) => cell.page.numberingGrade))).toEqual(new Set(["primary"]));
  return company;
}

const rbcOnly = (line: number, rbc: number | [number]): Row => [line, XXX, XXX, XXX, rbc];
/** The RBC on 1,000 in each of the six classes of preferred stock. */
const PREFERRED = [9, 25, 60, 135, 250, 300];

test("LR005", () => {
  checkPage("life-2000", "LR005", [
    ...PREFERRED.map((rbc, index): Row => [1 + index, [1100], [100], 1000, rbc]),
    [7, 6600, 600, 6000, 779],
    [8, [10_000]],
    [9, [2000]],
    [10, [500]],
    [11, [1000], XXX, 1000, 3],
    [12, [2000], XXX, 2000, 46],
    [13, 4500, XXX, 4500, 1350],
    [14, 7500, XXX, 7500, 1399],
    [15, 14_100, XXX, 13_500, 2178],
    rbcOnly(16, [78]),
    rbcOnly(17, [10]),
    rbcOnly(18, 2110),
  ]);
});

test("LR008", () => {
  const notes = (first: number) =>
    PREFERRED.map((rbc, index): Row => [first + index, [1000], XXX, 1000, rbc]);
  checkPage("life-2000", "LR008", [
    ...[0, 3, 10, 40, 90, 200, 300].map((rbc, index): Row => [1 + index, [1100], 100, [1000], rbc]),
    [8, 7700, 700, 7000, 643],
    rbcOnly(9, [43]),
    rbcOnly(10, [5]),
    [11, 7700, 700, 7000, 605],
    [12.1, [3200], 200, [3000]],
    [12.2, 2000, XXX, 2000],
    [12.3, 1200, 200, 1000, 9],
    ...PREFERRED.slice(1).map((rbc, index): Row => [13 + index, [1200], 200, [1000], rbc]),
    [18, 7200, 1200, 6000, 779],
    rbcOnly(19, [79]),
    rbcOnly(20, [6]),
    [21, 7200, 1200, 6000, 706],
    ...notes(22),
    [28, 6000, XXX, 6000, 779],
    rbcOnly(29, [9]),
    rbcOnly(30, [7]),
    [31, 6000, XXX, 6000, 777],
    ...notes(32),
    [38, 6000, XXX, 6000, 779],
    [39, [2000], XXX, 2000, 600],
    [40, [3000], XXX, 3000, 150],
    [41.1, [14_000]],
    [41.2, 10_000],
    [41.3, 4000, 1900, 5900, 1770],
    [42, 35_900, XXX, 35_900, 5387],
  ]);
});

test("LR016", () => {
  const row = (line: number, medical, supplement, dental, total = XXX): Row => [
    line,
    medical,
    XXX,
    supplement,
    dental,
    XXX,
    total,
  ];
  checkPage(
    "life-2000",
    "LR016",
    [
      row(1.1, [10e6], [4e6], [1e6], 15e6),
      row(1.2, [30e6], [1e6], [1e6], 32e6),
      row(1.3, 40e6, 5e6, 2e6, 47e6),
      row(2, [5e6], XXX, [1e6], 6e6),
      row(3, [3e6], XXX, [0.6e6], 3.6e6),
      row(4, [2e6], XXX, [0.4e6], 2.4e6),
      row(5, 50e6, 5e6, 4e6, 59e6),
      row(6, [41e6], [3e6], [2.1e6], 46.1e6),
      row(7, [1e6], XXX, [0.1e6], 1.1e6),
      row(8, 40e6, 3e6, 2e6, 45e6),
      row(9, 0.8, 0.6, 0.5),
      row(10.1, 0.15, 0.105, 0.12),
      row(10.2, 0.09, 0.067, 0.076),
      row(10.3, 0.12, 0.0898, 0.098),
      row(11, 4_800_000, 269_400, 196_000, 5_265_400),
      row(12, 0.9, 0.9, 0.9),
      row(13, 4_320_000, 242_460, 176_400, 4_738_860),
      row(14, 4_536_000, 242_460, 176_400, 4_954_860),
      row(15, [800_000], [30_000], [2000]),
      row(16, 1_500_000, 50_000, 4000, 1_500_000),
      row(17, 1_500_000, 0, 0, 1_500_000),
      row(18, 4_536_000, 242_460, 176_400, 4_954_860),
    ],
    { "LR018 L11 C2": 0.9 },
  );
});

/** Entered lines from `first` on, in millions. */
const entered = (first: number, ...amounts: number[]) =>
  amounts.map((amount, index): Row => [first + index, [amount * 1e6]]);

test("LR020", () => {
  checkPage("life-2000", "LR020", [
    ...entered(1, 31_000, 900, 200, 100, 150, 80, 30),
    [8, 30_000e6, 750_000 + 4.5e6 + 15e6 + 3e6],
    ...entered(9, 26_000, 400, 300, 60, 1000, 200, 100, 20, 10, 5, 95),
    [20, 26_000e6, 600_000 + 3.6e6 + 12e6 + 500_000],
    [21, 1000e6, 500_000],
    [22, XXX, 40.45e6],
  ]);
});

test("LR025 of proposal 2022-03-L, and what it feeds", () => {
  const company = checkPage("life-2021+2022-03-L", "LR025", [
    ...entered(1, 80_000, 1000),
    [3, 81_000e6],
    ...entered(4, 2500, 200, 300, 100, 100),
    [9, 3000e6],
    [10, 78_000e6],
    ...entered(11, 27_000, 1000),
    [13, 26_000e6, 950_000 + 18_375_000 + 500_000],
    ...entered(14, 26_500, 500),
    [16, 26_000e6, 1_350_000 + 26_950_000 + 750_000],
    [17, 27_500e6],
    [18, 1500e6],
    [19, 26_000e6, 1_950_000 + 40_425_000 + 1_100_000],
    [20, 78_000e6, 92_350_000],
    ...entered(21, 52_000, 1300, 400, 300, 200, 100),
    [27, 52_300e6],
    ...entered(28, 200, 50, 60, 10, 20),
    [33, 300e6],
    [34, 52_000e6],
    ...entered(35, 26_100, 100),
    [37, 26_000e6, 650_000 + 11_025_000 + 300_000],
    [38, 26_200e6],
    [39, 200e6],
    [40, 26_000e6, 900_000 + 17_150_000 + 450_000],
    [41, 1000e6, 300_000],
    [42, 53_000e6, 30_775_000],
    [43, XXX, 123_125_000],
  ]);
  const fed = ["tax.individualLife", "tax.groupLife", "LR031 L43", "LR031 L44", "c2"];
  expect(fed.map(company.number)).toEqual([92_350_000, 30_775_000, 92_350_000, 30_775_000, 97_268_750]);
});

test("the pages that the report does not print are marked as entered", () => {
  const { pages } = calculateCompany("life-2000").result.model;
  // prettier-ignore
  expect(pages.filter((page) => !page.enteredOnly).map((page) => page.key)).toEqual([
    "equity", "otherAssets", "partnerships", "longTermCare", "underwriting", "mortality", "rbc", "actionLevel",
  ]);
});
