import type { Edition, HoldingsRules } from "../declaration";
import { concentrationRanking, hybridPlacement, usualPlacement, withSizeFactor } from "../rules/holdings";
import { equityAssets, fixedIncomeAssets } from "./concentration";

export function holdings(edition: Edition): HoldingsRules {
  return {
    placementOf: (asset) =>
      hybridPlacement(asset, edition) ?? withSizeFactor(usualPlacement(asset), asset, ["1.A"]),
    bondCharge: "bonds.total.rbc",
    issuerCount: "bonds.issuers",
    rankings: [
      concentrationRanking({
        assets: [...fixedIncomeAssets(edition), ...equityAssets(edition)],
        charges: { r1: "concentration.fixedIncome.rbc", r2: "concentration.equity.rbc" },
      }),
    ],
  };
}
