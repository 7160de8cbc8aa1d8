import {
  all,
  amountInput,
  amountLine,
  any,
  type CellDeclaration,
  Choice,
  divide,
  equal,
  type Expression,
  factor,
  max,
  min,
  minus,
  type PageBuilder,
  type Reference,
  sum,
  times,
  unequal,
  unsignedAmountInput,
  when,
} from "../declaration";
import { taxFactor } from "./taxed";

const METHOD = new Choice(["macro", "specific"], "macro");

/** Turns the variable annuity model's output into pre-tax RBC, without phase-in or smoothing. Gives that RBC. */
export function phaseTwoWorksheet(page: PageBuilder): Expression {
  const title = "Worksheet: C-3 Phase II (Optional; Otherwise Enter Total Market Risk)";
  const table = page.table({ amount: "Amount" }, { name: "phaseTwo", title, unnumbered: true });
  const line = (name: string, caption: string, amount: CellDeclaration<"amount">, note?: string): Reference =>
    amountLine(table, `phaseTwo.${name}`, caption, amount, { note });
  const taxRate = taxFactor("marketRisk");
  const afterTax = minus(1, taxRate);

  const method = line("method", "Tax Method", METHOD, "A blank counts as macro.");
  const tail = line(
    "cte98",
    "CTE 98",
    amountInput,
    "After tax under the specific method, otherwise before tax.",
  );
  const projection = line("standardProjection", "Additional Standard Projection Amount", amountInput);
  const reserve = line("statutoryReserve", "Statutory Reserve", amountInput);
  const taxReserve = line("taxReserve", "Tax Reserve", amountInput);
  const taxAsset = line(
    "taxAsset",
    "Tax on the Difference in Reserves",
    times(minus(reserve, taxReserve), taxRate),
  );
  const nonAdmitted = line(
    "nonAdmittedTaxAsset",
    "Non-Admitted Deferred Tax Asset on That Difference",
    unsignedAmountInput,
  );
  const deduction = line("taxDeduction", "Deduction Under the Macro Method", min(taxAsset, nonAdmitted));

  page.warn(
    "phaseTwoIncomplete",
    any(all(equal(tail, 0), unequal(reserve, 0)), all(unequal(tail, 0), equal(reserve, 0))),
    "The C-3 Phase II worksheet has CTE 98 or the statutory reserve, but not both. Check both.",
  );

  const excess = minus(sum(tail, projection), reserve);
  const base = when(METHOD.is(method, "macro"), minus(times(excess, afterTax), deduction), excess);
  const scalar = factor("interestRate.phaseTwoScalar", "Share of the excess of CTE 98 over reserves");
  const modelled = line("modelled", "RBC from the Model, After Tax", max(0, times(scalar, base)));
  const alternative = line("alternative", "RBC by the Alternative Methodology, After Tax", amountInput);
  return line("total", "C-3 Phase II, Before Tax", divide(max(0, sum(modelled, alternative)), afterTax));
}
