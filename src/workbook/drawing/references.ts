import { factorNameOf } from "../../blanks/declaration/factors";
import { areaAddress, type Position, quoteSheet } from "../addresses";
import { type Figures, FormulaWriter, quoteText } from "../formulas";
import type { WorkbookPlan } from "../sheets";
import { type Cells, cellsOf, type Place } from "../sheets/plan";
import type { SheetArea } from "../spreadsheet";
import { Layout } from "./arrange";

/** Turns keys and places into the addresses that they have in one layout. */
export class References {
  private readonly figures = new Map<string, Place>();
  /** The layout of a new workbook, in which nothing foreign lies between two cells. */
  private readonly pristine: Layout;

  constructor(
    private readonly plan: WorkbookPlan,
    private readonly layout: Layout,
  ) {
    for (const { place, cell } of plan.sheets.flatMap(cellsOf)) {
      if (cell.figure !== undefined) this.figures.set(cell.figure, place);
    }
    this.pristine = new Layout(plan.sheets, undefined, []);
  }

  /** What a formula in this place can refer to. */
  from(origin: Place): Cells {
    const ownSheet = this.layout.sheet(origin.sheet).name;
    const address = (area: SheetArea): string =>
      area.sheet === ownSheet ? areaAddress(area) : `${quoteSheet(area.sheet)}!${areaAddress(area)}`;
    const span = (places: readonly Place[]): string => address(areaAround(places, this.layout));
    return {
      rules: new FormulaWriter(this.figuresFor(span)),
      beside: (column) => span([{ ...origin, column }]),
      at: (place) => span([place]),
      span,
      linkTo: (sheetKey) => quoteText(`#${quoteSheet(this.layout.sheet(sheetKey).name)}!A1`),
    };
  }

  private figuresFor(span: Cells["span"]): Figures {
    const { model } = this.plan.result;
    return {
      style: this.plan.formulaStyle,
      addressOf: (key) => span([this.placeOf(key)]),
      rangeOf: (firstKey, lastKey) => {
        const corners = [this.placeOf(firstKey), this.placeOf(lastKey)];
        const actual = areaAround(corners, this.layout);
        const planned = areaAround(corners, this.pristine);
        return actual.rows === planned.rows && actual.columns === planned.columns ? span(corners) : undefined;
      },
      inputOf: (key) => model.cells.get(key)?.input,
      isRequired: (key) => {
        const factor = model.factors.get(factorNameOf(key) ?? "");
        return factor !== undefined && factor.value === undefined;
      },
    };
  }

  private placeOf(key: string): Place {
    const place = this.figures.get(key);
    if (!place) throw new RangeError(`No sheet shows the figure ${key}.`);
    return place;
  }
}

function areaAround(places: readonly Place[], layout: Layout): SheetArea {
  const positions: Position[] = places.map((place) => layout.positionOf(place));
  const rows = positions.map((position) => position.row);
  const columns = positions.map((position) => position.column);
  const row = Math.min(...rows);
  const column = Math.min(...columns);
  return {
    sheet: positions[0]?.sheet ?? "",
    row,
    column,
    rows: Math.max(...rows) - row + 1,
    columns: Math.max(...columns) - column + 1,
  };
}
