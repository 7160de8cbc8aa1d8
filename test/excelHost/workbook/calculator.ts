import { type CellValue, HyperFormula } from "hyperformula";
import { HYPERFORMULA_OPTIONS } from "../../support/hyperFormula";
import type { CellFunctions } from "../functions/cells";
import { MOST_COLUMNS, MOST_ROWS } from "./addresses";

const OPTIONS = {
  ...HYPERFORMULA_OPTIONS,
  maxRows: MOST_ROWS,
  maxColumns: MOST_COLUMNS,
  undoLimit: 0,
};

/** HyperFormula lacks the bare words. */
export const BUILT_IN_NAMES = ["TRUE", "FALSE"];

/** HyperFormula, calculating only when something is read, so that a run of edits costs one pass. */
export class Calculator {
  /** The sheets whose values have changed. */
  readonly recalculated = new Set<number>();
  private readonly engine: HyperFormula;
  /** Whole sheets as they were last read, which is far quicker than asking for each cell. */
  private readonly values = new Map<number, CellValue[][]>();
  private readonly formulas = new Map<number, (string | undefined)[][]>();

  constructor(private readonly functions?: CellFunctions) {
    // An engine copies the plug-ins that are registered when it is built.
    const plugin = functions?.plugin();
    if (plugin) HyperFormula.registerFunctionPlugin(plugin.Plugin, plugin.translations);
    this.engine = HyperFormula.buildEmpty(OPTIONS);
    if (plugin) HyperFormula.unregisterFunctionPlugin(plugin.Plugin);
    for (const name of BUILT_IN_NAMES) this.engine.addNamedExpression(name, `=${name}()`);
  }

  /** From A1. */
  valuesOf(sheet: number): CellValue[][] {
    const engine = this.forReading();
    if (!this.values.has(sheet)) this.values.set(sheet, engine.getSheetValues(sheet));
    return this.values.get(sheet)!;
  }

  formulasOf(sheet: number): (string | undefined)[][] {
    if (!this.formulas.has(sheet)) this.formulas.set(sheet, this.forReading().getSheetFormulas(sheet));
    return this.formulas.get(sheet)!;
  }

  forEditing(): HyperFormula {
    this.formulas.clear();
    if (!this.engine.isEvaluationSuspended()) this.engine.suspendEvaluation();
    return this.engine;
  }

  forReading(): HyperFormula {
    if (this.engine.isEvaluationSuspended()) this.note(this.engine.resumeEvaluation());
    if (this.functions) this.resizeSpills(this.functions);
    return this.engine;
  }

  private resizeSpills(functions: CellFunctions): void {
    for (let misfit = functions.misfits.pop(); misfit; misfit = functions.misfits.pop()) {
      const formula = this.engine.getCellFormula(misfit.address);
      functions.expectedSize = misfit.size;
      this.note(this.engine.setCellContents(misfit.address, formula));
      functions.expectedSize = undefined;
    }
    functions.lateAnswers.clear();
  }

  private note(changes: any[]): void {
    this.values.clear();
    for (const { address } of changes) if (address) this.recalculated.add(address.sheet);
  }
}
