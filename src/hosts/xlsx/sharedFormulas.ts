import { translateFormulaToA1, translateFormulaToR1C1 } from "@borgar/fx";

/** A cell whose formula is shared: its address, the formula's attributes, and its text if it is the first to have it. */
const SHARING_CELL =
  /(<(?:\w+:)?c\s[^>]*?\br="([A-Z]+\d+)"[^>]*>\s*)<(\w+:)?f\s([^>]*?\bt="shared"[^>]*?)(?:\/>|>([^<]*)<\/(?:\w+:)?f>)/g;
const ENTITY = /&(amp|lt|gt|quot|apos);/g;
const CHARACTERS: Record<string, string> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };

/**
 * A sheet's XML with each shared formula written out in its cell. SheetJS would do that by shifting whatever looks
 * like a cell, even the Q1 of `'Q1 plan'!B2` or of a text, and would leave whole columns unshifted.
 */
export function withoutSharedFormulas(part: Uint8Array<ArrayBuffer>): Uint8Array<ArrayBuffer> {
  const bytes = Buffer.from(part.buffer, part.byteOffset, part.length);
  if (!bytes.includes('t="shared"')) return part;
  const groups = new Map<string, string>();
  const writeOut = (
    whole: string,
    start: string,
    cell: string,
    prefix = "",
    attributes = "",
    text = "",
  ): string => {
    const group = /\bsi="(\d+)"/.exec(attributes)?.[1] ?? "";
    if (text !== "") {
      const formula = text.replace(ENTITY, (_, name: string) => CHARACTERS[name] ?? "");
      groups.set(group, translateFormulaToR1C1(formula, cell));
      return `${start}<${prefix}f>${text}</${prefix}f>`;
    }
    const relative = groups.get(group);
    if (relative === undefined) return whole;
    const formula = translateFormulaToA1(relative, cell)
      .replace(/&(?!#x?[\da-f]+;)/gi, "&amp;")
      .replace(/</g, "&lt;")
      .replace(/>/g, "&gt;");
    return `${start}<${prefix}f>${formula}</${prefix}f>`;
  };
  return Buffer.from(bytes.toString("utf8").replace(SHARING_CELL, writeOut));
}
