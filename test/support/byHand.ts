import { calculateCompany, type Figures } from "./calculate";

export type HandCase = [title: string, inputs: Figures, line: string, expected: number];

/** Names each figure's line after a page or a row, as in `under("affiliates.1", { type: "parent" })`. */
export function under(prefix: string, figures: Figures): Figures {
  return Object.fromEntries(Object.entries(figures).map(([name, value]) => [`${prefix}.${name}`, value]));
}

/** A test for each case, whose expected figure was worked by hand. */
export function testByHand(versionName: string, cases: HandCase[]) {
  test.each(cases)(`${versionName}: %s`, (_, inputs, line, expected) => {
    expect(calculateCompany(versionName, inputs).number(line)).toBeCloseTo(expected, 6);
  });
}
