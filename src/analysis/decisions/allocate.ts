import { Decimal, ONE, total, ZERO } from "../../engine/decimal";
import type { Model } from "../../versions/model";
import { withComponents } from "../fixedFigures";
import { asNumber } from "./levers";

/** A central difference over this share is right to about 20 digits. */
const NUDGE = new Decimal("1e-11");
const PLACES = 12;

/**
 * Each component's share of RBC after covariance: its amount times the slope of the total to it (Euler's rule).
 * The slope is measured on the version's own rule, so this holds for every formula and proposal.
 */
export function allocate(model: Model, amounts: ReadonlyMap<string, Decimal>): Map<string, Decimal> {
  const covarianceOf = (components: ReadonlyMap<string, Decimal>): Decimal =>
    asNumber("covariance", withComponents(model, components).outcome("covariance"));
  const shares = model.components.map(({ key }) => {
    const amount = amounts.get(key) ?? ZERO;
    const scaledBy = (scale: Decimal): Decimal =>
      covarianceOf(new Map(amounts).set(key, amount.times(scale)));
    return scaledBy(ONE.plus(NUDGE))
      .minus(scaledBy(ONE.minus(NUDGE)))
      .dividedBy(NUDGE.times(2));
  });
  const exact = addingTo(
    covarianceOf(amounts),
    shares.map((share) => share.toDecimalPlaces(PLACES)),
  );
  return new Map(model.components.map(({ key }, index) => [key, exact[index] ?? ZERO]));
}

/** The same parts, with what rounding left over put on the largest. */
export function addingTo(whole: Decimal, parts: readonly Decimal[]): Decimal[] {
  const largest = parts.reduce(
    (best, part, index) => (part.abs().gt(parts[best]?.abs() ?? ZERO) ? index : best),
    0,
  );
  const others = total(parts.filter((_, index) => index !== largest));
  return parts.map((part, index) => (index === largest ? whole.minus(others) : part));
}
