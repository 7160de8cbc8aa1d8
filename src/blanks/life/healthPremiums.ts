import { definePage } from "../declaration";
import { ChargeTable } from "../rules/charges";
import { limitedBenefitLines } from "../rules/limitedBenefit";

const HEADING = {
  key: "healthPremiums",
  topic: "Health Premiums",
  title: "Health Premiums",
  notes: [
    "Medical, Medicare supplement, dental, Part D, disability income and long-term care have their own pages.",
  ],
};

export const healthPremiumsPage = definePage(HEADING, (page) => {
  const charges = new ChargeTable(page);
  const earned = { source: "Earned premium" };
  const lines = [
    ...limitedBenefitLines(charges),
    charges.tiers("stopLoss", "Stop Loss and Minimum Premium", earned),
    charges.charge("partDSupplemental", "Supplemental Benefits Within Stand-Alone Part D", {
      source: "Incurred claims",
    }),
    charges.charge("passThrough", "Medicaid Pass-Through Payments Reported as Premiums", earned),
    charges.charge("otherHealth", "Other Health", earned),
  ];
  charges.result("total", "Total Health Premiums, Other Than Disability and Long-Term Care", lines);
});
