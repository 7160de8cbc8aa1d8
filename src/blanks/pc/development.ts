import {
  above,
  all,
  amountInput,
  atLeast,
  definePage,
  divide,
  enterable,
  factor,
  isEntered,
  min,
  not,
  sum,
  when,
} from "../declaration";
import { linesOfBusiness } from "./linesOfBusiness";
import { hasAny, History, RATIO_LIMITS } from "./ownExperience";

const PRIOR_ACCIDENT_YEARS = 9;

const HEADING = {
  key: "development",
  topic: "Reserve Development",
  title: "Worksheet: The Company's Own Loss Development",
  notes: [
    "Optional. Give a line's nine prior accident years, or enter its ratio at the foot of the page. " +
      "A ratio of 0 stands for no experience of the company's own.",
  ],
};

const COLUMNS = { amount: "Company Development", capped: "After the Cap" };

export const developmentPage = definePage(HEADING, (page) => {
  const latest = new History(page, "latest", PRIOR_ACCIDENT_YEARS);
  const initial = new History(page, "initial", PRIOR_ACCIDENT_YEARS);
  const cap = factor("development.cap", "Cap on the company's development");

  const table = page.table(COLUMNS, { unnumbered: true });
  for (const business of linesOfBusiness(page.edition)) {
    const now = latest.of(business);
    const first = initial.of(business);
    const qualifies = all(
      ...now.map((incurred) => above(incurred, 0)),
      ...first.map((incurred) => atLeast(incurred, 0)),
      above(sum(...first), 0),
    );
    const fromYears = when(qualifies, divide(sum(...now), sum(...first)), 0);
    const line = table.line(
      business.name,
      `${business.caption}: Development`,
      { amount: enterable(fromYears, { limits: RATIO_LIMITS }), capped: (own) => min(cap, own.at("amount")) },
      { format: "factor" },
    );
    page.warn(
      `disqualified.${business.name}`,
      all(hasAny([...now, ...first]), not(qualifies), not(isEntered(line.key))),
      `${business.caption}: the company's own development is not used, since a year is missing or negative. ` +
        "Check the reserve development worksheet.",
    );
  }

  latest.declare("Incurred Losses and DCC, Latest Valuation", "Schedule P, Part 2, last column", amountInput);
  initial.declare("Incurred Losses and DCC, First Valuation", "Schedule P, Part 2, diagonal", amountInput);
});
