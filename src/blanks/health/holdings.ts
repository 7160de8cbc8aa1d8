import type { Edition, HoldingsRules } from "../declaration";
import { concentrationRanking, hybridPlacement, usualPlacement } from "../rules/holdings";
import { concentratedAssets, ISSUERS } from "./concentration";

export function holdings(edition: Edition): HoldingsRules {
  return {
    placementOf: (asset) =>
      hybridPlacement(asset, edition) ?? usualPlacement(asset, { fhlbStock: "equity.fhlbStock" }),
    bondCharge: "bonds.total.rbc",
    rankings: [
      concentrationRanking({
        issuers: ISSUERS,
        assets: concentratedAssets(edition),
        charges: { h1: "concentration.total.rbc" },
      }),
    ],
  };
}
