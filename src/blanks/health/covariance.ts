import {
  type Component,
  definePage,
  enterable,
  entryFor,
  type EntryOptions,
  type Expression,
  givenOr,
  reference,
  sum,
} from "../declaration";
import { INSURANCE_AFFILIATES, OTHER_AFFILIATES } from "../rules/affiliatesPage";
import { rbcOf } from "../rules/charges";
import {
  aclLine,
  componentTable,
  covarianceRule,
  operationalRiskLines,
  rootSumOfSquares,
} from "../rules/covariance";
import { RBC_FOR_GROWTH, REVENUE_FOR_H4 } from "./underwriting";

const H0 = { key: "h0", label: "H0", caption: "Insurance Affiliates and Miscellaneous Other" };
const H1 = { key: "h1", label: "H1", caption: "Asset Risk" };
const H2 = { key: "h2", label: "H2", caption: "Underwriting Risk" };
const H3 = { key: "h3", label: "H3", caption: "Credit Risk" };
const H4 = { key: "h4", label: "H4", caption: "Business Risk" };
export const COMPONENTS: readonly Component[] = [H0, H1, H2, H3, H4];

type Part = readonly [name: string, caption: string, rbc: Expression];

const HEADING = {
  key: "rbc",
  topic: "Covariance",
  title: "Calculation of Total Risk-Based Capital After Covariance",
};

export const covariancePage = definePage(HEADING, (page) => {
  const table = page.table({ amount: "RBC Amount" });
  const component = (
    { key, label, caption }: Component,
    parts: Part[],
    entry: EntryOptions = {},
  ): Expression => {
    table.section(`${label}: ${caption}`);
    const lines = parts.map(([name, partCaption, amount]) =>
      table.line(name, partCaption, { amount }).at("amount"),
    );
    const amount = enterable(sum(...lines), { ...entry, limits: { minimum: 0 } });
    return table.line(key, `Total ${label}`, { amount }, { key, isTotal: true }).at("amount");
  };
  const affiliate = ({ name, caption }: { name: string; caption: string }): Part => [
    name,
    caption,
    rbcOf(`affiliates.${name}`),
  ];

  const h0 = component(H0, [
    ["offBalanceSheet", "Off-Balance Sheet Items", rbcOf("offBalanceSheet.total")],
    ...INSURANCE_AFFILIATES.map(affiliate),
  ]);
  const h1 = component(H1, [
    ...OTHER_AFFILIATES.map(affiliate),
    affiliate({ name: "fairValueExcess", caption: "Fair Value Excess of Affiliated Common Stock" }),
    ["bonds", "Bonds", rbcOf("bonds.total")],
    ["fixedIncome", "Miscellaneous Fixed Income Assets", rbcOf("fixedIncome.total")],
    ["collateral", "Securities Lending Collateral", rbcOf("collateral.total")],
    ["replication", "Replication and Mandatory Convertible Securities", rbcOf("replication.total")],
    ["preferred", "Unaffiliated Preferred Stock", rbcOf("equity.preferredTotal")],
    ["common", "Unaffiliated Common Stock", rbcOf("equity.commonTotal")],
    ["property", "Property & Equipment", rbcOf("property.total")],
    ["concentration", "Asset Concentration", rbcOf("concentration.total")],
  ]);
  const h2 = component(
    H2,
    [
      ["underwriting", "Net Underwriting Risk", reference("underwriting.netRbc.total")],
      ["otherUnderwriting", "Other Underwriting Risk", rbcOf("otherUnderwriting.total")],
      ["disability", "Disability Income", rbcOf("disability.total")],
      ["longTermCare", "Long-Term Care", rbcOf("longTermCare.total")],
      ["limitedBenefit", "Limited Benefit Plans", rbcOf("limitedBenefit.total")],
      ["stabilization", "Premium Stabilization Reserves", rbcOf("limitedBenefit.stabilizationReserves")],
    ],
    // A companion that is entered for the growth charge is not detail that H2 overrides.
    { companions: [REVENUE_FOR_H4, RBC_FOR_GROWTH], whenEmpty: givenOr(entryFor(RBC_FOR_GROWTH.key), 0) },
  );
  const h3 = component(H3, [
    ["reinsurance", "Reinsurance", rbcOf("reinsurance.total")],
    ["capitations", "Capitations", rbcOf("capitations.total")],
    ["receivables", "Other Receivables", rbcOf("receivables.total")],
  ]);
  const h4 = component(H4, [["businessRisk", "Business Risk", rbcOf("businessRisk.total")]]);

  table.section("Covariance and Operational Risk");
  const rule = covarianceRule(page, COMPONENTS, sum(h0, rootSumOfSquares([h1, h2, h3, h4])));
  const covariance = table
    .line(
      "covariance",
      "RBC After Covariance, Before Operational Risk",
      { amount: rule },
      { key: "covariance", isTotal: true },
    )
    .at("amount");
  const withOperationalRisk = sum(covariance, operationalRiskLines(table, covariance));
  const total = table.line("total", "RBC After Covariance, with Operational Risk", {
    amount: withOperationalRisk,
  });
  aclLine(table, total.at("amount"));
  componentTable(page, COMPONENTS);
});
