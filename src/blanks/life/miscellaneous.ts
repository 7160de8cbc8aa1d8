import { definePage } from "../declaration";
import { CASH_NOTE, cashLines } from "../rules/cash";
import { CARRYING_VALUE, type ChargeLine, ChargeTable, rbcOf } from "../rules/charges";
import { SIX_CLASSES } from "../rules/designations";
import { modcoResult, withModco } from "./modco";
import type { TaxedResult } from "./taxed";

export const MISCELLANEOUS = withModco({
  name: "miscellaneous",
  caption: "Miscellaneous Assets",
  line: "miscellaneous.total",
  taxedAs: "miscellaneous",
  parts: [
    {
      name: "naic6",
      caption: "NAIC 6 Derivatives",
      rbc: rbcOf("miscellaneous.derivatives.6"),
      taxedAs: "naic6",
    },
  ],
});

export const REPLICATION: TaxedResult = {
  name: "replication",
  caption: "Replication Transactions and Mandatory Convertible Securities",
  line: "replication.total",
  taxedAs: "miscellaneous",
};

const HEADING = {
  key: "miscellaneous",
  topic: "Miscellaneous",
  title: "Miscellaneous Assets",
  notes: [CASH_NOTE, "Policy loans carry no charge."],
};

export const miscellaneousPage = definePage(HEADING, (page) => {
  const charges = new ChargeTable(page, { amountCaption: CARRYING_VALUE });
  const assets = [
    ...cashLines(charges),
    charges.charge("premiumNotes", "Premium Notes"),
    charges.charge("receivableForSecurities", "Receivables for Securities"),
    charges.charge("writeIns", "Write-Ins for Invested Assets"),
  ];
  charges.section("Derivatives");
  modcoResult(charges, MISCELLANEOUS, [
    ...assets,
    charges.charge("offBalanceSheetCollateral", "Derivative Collateral, Off the Balance Sheet"),
    charges.charge("onBalanceSheetCollateral", "Derivative Collateral, On the Balance Sheet"),
    ...derivativeLines(charges),
  ]);
});

/** Derivatives by counterparty. Their potential exposure, on the off-balance sheet page, takes the same factors. */
export function derivativeLines(charges: ChargeTable): ChargeLine[] {
  const line = (name: string, caption: string): ChargeLine =>
    charges.charge(`derivatives.${name}`, caption, {
      factor: `miscellaneous.derivatives.${name}`,
      source: "Schedule DB, Part D",
    });
  return [
    line("exchangeTraded", "Exchange-Traded and Centrally Cleared Derivatives"),
    ...SIX_CLASSES.map((designation) =>
      line(designation, `Derivatives with NAIC 0${designation} Counterparties`),
    ),
  ];
}
