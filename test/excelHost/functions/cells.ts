import { createContext, runInContext } from "node:vm";
import {
  ArraySize,
  CellError,
  EmptyValue,
  ErrorType,
  FunctionPlugin,
  type SimpleCellAddress,
  SimpleRangeValue,
} from "hyperformula";
import { runFile } from "../runtimes/scripts";
import type { Blank, Bundle } from "./bundle";

const ERROR_TYPES: Record<string, ErrorType> = { "#N/A": ErrorType.NA, "#NUM!": ErrorType.NUM };

class FunctionError {
  constructor(
    readonly code: string,
    readonly message: string,
  ) {}
}

type Implementations = Map<string, (...values: unknown[]) => unknown>;

const loaded = new Map<string, Implementations>();

/** HyperFormula cannot wait for the client's batches, so cells call a second copy of the bundle directly. */
function implementationsOf({ script }: Bundle): Implementations {
  if (!loaded.has(script)) {
    const implementations: Implementations = new Map();
    const CustomFunctions = {
      associate: (id: string, implementation: () => unknown) => implementations.set(id, implementation),
      Error: FunctionError,
      ErrorCode: { invalidValue: "#VALUE!", notAvailable: "#N/A", invalidNumber: "#NUM!" },
    };
    const context = createContext({ CustomFunctions });
    // With the clock stopped, no call takes long enough to give the thread back.
    runInContext("Date.now = () => 0", context);
    runFile(script, context);
    loaded.set(script, implementations);
  }
  return loaded.get(script)!;
}

function toArgument(value: any): unknown {
  if (value instanceof CellError) throw value;
  if (value instanceof SimpleRangeValue) return value.data.map((row) => row.map(toArgument));
  // Percentages and dates are objects around a number.
  return value === EmptyValue ? null : (value.val ?? value);
}

function toCell(value: any): any {
  if (value instanceof CellError) return value;
  if (value instanceof FunctionError)
    return new CellError(ERROR_TYPES[value.code] ?? ErrorType.VALUE, value.message);
  if (typeof value === "string" || typeof value === "boolean" || Number.isFinite(value)) return value;
  return new CellError(ErrorType.VALUE, `The function gave ${String(value)}.`);
}

/**
 * RBC.* for HyperFormula, which must know a result's size when the formula is entered. A cell whose result
 * has another size is listed in `misfits`, to be entered again while `expectedSize` says what it is.
 */
export class CellFunctions {
  readonly misfits: { address: SimpleCellAddress; size: ArraySize }[] = [];
  expectedSize?: ArraySize;
  /** Kept only until their cells have been entered again. */
  readonly lateAnswers = new Map<string, unknown>();

  constructor(
    private readonly bundle: Bundle,
    private readonly blanks: () => Blank,
  ) {}

  plugin() {
    const names = this.bundle.signatures.map(({ id }) => `RBC.${id}`);
    const answer = this.answer.bind(this);
    const size = () => this.expectedSize ?? ArraySize.scalar();
    const description = {
      method: "call",
      sizeOfResultArrayMethod: "size",
      enableArrayArithmeticForArguments: true,
    };

    class Plugin extends FunctionPlugin {
      static override implementedFunctions = Object.fromEntries(names.map((name) => [name, description]));
      size = size;

      call(ast: any, state: any) {
        const values = ast.args.map((part: any) =>
          part.type === "EMPTY" ? undefined : this.evaluateAst(part, state),
        );
        return answer(ast, state, values);
      }
    }
    return { Plugin, translations: { enGB: Object.fromEntries(names.map((name) => [name, name])) } };
  }

  private answer(ast: any, { formulaVertex: cell, formulaAddress: address }: any, values: unknown[]) {
    const result = this.whenSettled(this.run(ast.procedureName.slice("RBC.".length), values), address);
    const rows: any[][] = (Array.isArray(result) ? result : [[result]]).map((row) => row.map(toCell));
    const size = new ArraySize(rows[0].length, rows.length);
    const isWholeFormula = cell?.formula === ast;
    if (isWholeFormula && (cell.width !== size.width || cell.height !== size.height)) {
      this.misfits.push({ address, size });
      return rows[0][0];
    }
    return size.isScalar() ? rows[0][0] : SimpleRangeValue.onlyValues(rows);
  }

  /** A cell whose function answers later is #N/A until then, and is entered again to take the answer. */
  private whenSettled(result: any, address: SimpleCellAddress): unknown {
    if (typeof result?.then !== "function") return result;
    const cell = JSON.stringify(address);
    if (this.lateAnswers.has(cell)) {
      result.catch(() => undefined);
      return this.lateAnswers.get(cell);
    }
    const settle = (answer: unknown) => {
      this.lateAnswers.set(cell, answer);
      this.misfits.push({ address, size: ArraySize.scalar() });
    };
    result.then(settle, settle);
    return new FunctionError("#N/A", "Busy.");
  }

  private run(id: string, values: unknown[]): unknown {
    try {
      const given = values.map((value) => (value === undefined ? undefined : toArgument(value)));
      const invocation = { functionName: id };
      return implementationsOf(this.bundle).get(id)!(
        ...this.bundle.argumentsFor(id, given, this.blanks()),
        invocation,
      );
    } catch (error) {
      if (error instanceof CellError || error instanceof FunctionError) return error;
      return new FunctionError("#VALUE!", String(error));
    }
  }
}
