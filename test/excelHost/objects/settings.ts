import { invalidArgument } from "../refusal";
import { checkChoice, checkColor } from "../workbook/rules";
import type { Format } from "../workbook/sheet";

/** For each property that can be set: the name that the host keeps it under, and a check that gives it back. */
export type Settings = Record<string, [name: string, check: (value: any) => unknown]>;

export function flag(value: unknown): boolean {
  if (typeof value !== "boolean") throw invalidArgument(`${value} is neither true nor false.`);
  return value;
}

export const between = (least: number, most: number) => (value: unknown) => {
  if (typeof value === "number" && value >= least && value <= most) return value;
  throw invalidArgument(`${value} is not from ${least} to ${most}.`);
};

export const textOfAtMost = (length: number) => (value: unknown) => {
  if (typeof value === "string" && value.length <= length) return value;
  throw invalidArgument(`${value} is not a text of at most ${length} characters.`);
};

export const oneOf =
  (...choices: string[]) =>
  (value: string) =>
    checkChoice(value, choices);

export const FONT: Settings = {
  Name: ["fontName", textOfAtMost(31)],
  Size: ["fontSize", between(1, 409)],
  Bold: ["bold", flag],
  Italic: ["italic", flag],
  Color: ["color", checkColor],
};

export const FILL: Settings = { Color: ["fill", checkColor] };

export const ALIGNMENT: Settings = {
  HorizontalAlignment: ["horizontalAlignment", oneOf("Left", "Center", "Right")],
  VerticalAlignment: ["verticalAlignment", oneOf("Top", "Center", "Bottom")],
  WrapText: ["wrapText", flag],
};

/** Gives an object a setter for each of the settings. */
export function withSetters<T extends object>(
  target: T,
  settings: Settings,
  keep: (format: Format) => void,
): T {
  for (const [property, [name, check]] of Object.entries(settings)) {
    Object.defineProperty(target, property, { set: (value) => keep({ [name]: check(value) }) });
  }
  return target;
}
