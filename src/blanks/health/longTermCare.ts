import { longTermCarePage as withOtherCharges } from "../rules/longTermCare";

export const longTermCarePage = withOtherCharges((charges) => [
  charges.charge("claimReserves", "Long-Term Care Claim Reserves", {
    source: "Claim reserves, long-term care",
  }),
]);
