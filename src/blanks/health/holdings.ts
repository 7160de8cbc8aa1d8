import type { Edition, HoldingsRules } from "../declaration";
import { concentrationRanking, hybridPlacement, usualPlacement } from "../rules/holdings";
import { concentratedAssets } from "./concentration";

export function holdings(edition: Edition): HoldingsRules {
  return {
    placementOf: (asset) =>
      hybridPlacement(asset, edition) ?? usualPlacement(asset, { fhlbStock: "equity.fhlbStock" }),
    bondCharge: "bonds.total.rbc",
    rankings: [
      concentrationRanking({
        assets: concentratedAssets(edition),
        charges: { h1: "concentration.total.rbc" },
      }),
    ],
  };
}
