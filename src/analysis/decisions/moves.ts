// The usual things to solve for, each as the weights of a goal.
import { type Decimal, isDecimal, ONE } from "../../engine/decimal";
import { InputError } from "../../engine/errors";
import type { Company } from "../../intake/company";
import { describeKey } from "../../intake/names";

export type Weights = ReadonlyMap<string, Decimal>;

/** This year's premiums, with the claims and expenses that go with them. Limits, reserves and prior years stay. */
const VOLUME = [
  /^underwriting\.(?!retainedRisk)/,
  /^otherUnderwriting\.(?!carveOutRe)/,
  /^(healthPremiums|limitedBenefit)\.(?!largestClaim|stabilizationReserves)/,
  /^(disability|longTermCare)\.(?!prior|creditReserves|claimReserves)/,
  /^managedCare\.(?!withholdsPaid|withholdsAvailable|claimsWithheld)/,
  /^businessRisk\.(?!prior|separateAccounts|as[co])/,
  /^premiums\./,
  /^growth\.grossPremium$/,
  /^trend\.(?!\w+Prior)/,
];

/** The amount is the dividend. It leaves capital, and the asset that it is paid from if one is named. */
export function dividend({ inputs }: Company, paidFrom?: string): Weights {
  const capital = inputs.has("entered.tac") ? "entered.tac" : "capital.surplus";
  if (paidFrom === capital) throw new InputError("A dividend is paid from an asset. Name one, or none.");
  return new Map([capital, ...(paidFrom === undefined ? [] : [paidFrom])].map((key) => [key, ONE.negated()]));
}

/** The amount is the growth, as a fraction. */
export function premiumGrowth({ inputs, version }: Company): Weights {
  const weights = new Map<string, Decimal>();
  for (const [key, value] of inputs) {
    const isVolume =
      describeKey(version, key)?.format === "amount" && VOLUME.some((lines) => lines.test(key));
    if (isVolume && isDecimal(value)) weights.set(key, value);
  }
  if (weights.size === 0)
    throw new InputError("The company has no premium to grow. Enter its premiums first.");
  return weights;
}

/** The amount is what is sold of one asset to buy another. */
export function assetSwitch(sold: string, bought: string): Weights {
  if (sold === bought) throw new InputError("The asset to sell and the one to buy are the same. Choose two.");
  return new Map([
    [sold, ONE.negated()],
    [bought, ONE],
  ]);
}
