import ExcelJS from "exceljs";
import { EXAMPLE, rbc, scratchFolder } from "./support";

const file = scratchFolder();

test("audits a file with shared formulas and names, and no saved values", async () => {
  const workbook = new ExcelJS.Workbook();
  workbook.addWorksheet("Q1 plan").addRows([[10_000_000], [40_000_000]]);
  const sheet = workbook.addWorksheet("Model");
  sheet.fillFormula(
    "A1:A2",
    "IF('Q1 plan'!A1<25000000,'Q1 plan'!A1*0.15,3750000+('Q1 plan'!A1-25000000)*0.09)",
  );
  sheet.getCell("B1").value = { formula: "#REF!+1" };
  sheet.getCell("B2").value = { formula: "Capital*2" };
  workbook.definedNames.add("Model!$B$1", "Capital");
  const path = file("model.xlsx", new Uint8Array(await workbook.xlsx.writeBuffer()));

  const { code, out, err } = await rbc("audit", path, "--against", "health-2020", "--json");
  expect(code).toBe(0);
  expect(err).toContain("no saved value for 4 formulas");
  const replacement = `=RBC.TIERED('Q1 plan'!A2,"underwriting.comprehensive","health-2020")`;
  expect(JSON.parse(out).findings).toMatchObject([
    { sheet: "Model", cell: "A1", kind: "tiered", message: expect.stringContaining("RBC.TIERED") },
    { sheet: "Model", cell: "B1", kind: "ref-error", spoils: 1 },
    { sheet: "Model", cell: "A2", kind: "tiered", replacement },
  ]);
  expect((await rbc("audit", path)).out).toContain("3 findings in 4 formulas.");
});

test("finds nothing in our own blanks", async () => {
  await rbc("workbook", "health-2025", EXAMPLE, "-o", file("blanks.xlsx"));
  const { out } = await rbc("audit", file("blanks.xlsx"), "--against", "health-2020", "--json");
  expect(JSON.parse(out)).toMatchObject({ findings: [], unread: [] });
});

test("refuses a file that is no workbook", async () => {
  expect(await rbc("audit", EXAMPLE)).toMatchObject({
    code: 1,
    err: expect.stringContaining("no Excel workbook"),
  });
});
