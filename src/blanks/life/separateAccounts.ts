import { definePage, unsignedAmountInput } from "../declaration";
import { ChargeTable, COMPANY_RECORDS } from "../rules/charges";
import { modcoResult, withModco } from "./modco";
import type { TaxedResult } from "./taxed";

export const GUARANTEED_ACCOUNTS = withModco({
  name: "guaranteedAccounts",
  caption: "Separate Accounts with Guarantees",
  line: "separateAccounts.guaranteedTotal",
  taxedAs: "separateAccounts",
});

export const SYNTHETIC_GICS: TaxedResult = {
  name: "syntheticGics",
  caption: "Synthetic GICs",
  line: "separateAccounts.syntheticGics",
  taxedAs: "separateAccounts",
};

export const ACCOUNT_SURPLUS = withModco({
  name: "accountSurplus",
  caption: "Surplus in Non-Guaranteed Separate Accounts",
  line: "separateAccounts.surplusTotal",
  taxedAs: "separateAccounts",
});

const HEADING = {
  key: "separateAccounts",
  topic: "Separate Accounts",
  title: "Separate Accounts",
  notes: ["For guaranteed accounts and synthetic GICs, enter the pre-tax RBC that you have worked out."],
};

export const separateAccountsPage = definePage(HEADING, (page) => {
  const charges = new ChargeTable(page);
  const fromRecords = { source: COMPANY_RECORDS };

  charges.section(GUARANTEED_ACCOUNTS.caption);
  modcoResult(charges, GUARANTEED_ACCOUNTS, [
    charges.rbc("indexed", "Guaranteed, Indexed", unsignedAmountInput, fromRecords),
    charges.rbc("bookValue", "Guaranteed, Not Indexed, Held at Book Value", unsignedAmountInput, fromRecords),
    charges.rbc("fairValue", "Guaranteed, Not Indexed, Held at Fair Value", unsignedAmountInput, fromRecords),
  ]);
  charges.rbc("syntheticGics", SYNTHETIC_GICS.caption, unsignedAmountInput, fromRecords);

  charges.section(ACCOUNT_SURPLUS.caption);
  modcoResult(charges, ACCOUNT_SURPLUS, [
    charges.charge("surplus", "Surplus, and Expense Allowance Transfers Not Listed Below"),
    charges.charge("coveredAllowance", "Expense Allowance Where the Fund Exceeds the Contributions", {
      note: "Only where the surrender charge is based on contributions.",
    }),
  ]);
});
