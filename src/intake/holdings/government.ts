import { plainWords } from "./words";

// A Treasury is designated like any other 1.A bond, so it must be known by something else.

export interface Backing {
  /** `exempt` has the full faith and credit of the United States, and `agency` does not. */
  readonly kind: "exempt" | "agency";
  /** What it was known by, for the user to check. */
  readonly sign: string;
}

const US = "(us|u s|usa|united states( of america)?)";
const TREASURY_CUSIP = /^912(79[3-7]|80[03]|810|82[0178C]|83[34])/;
/** At the start only: many a company has a treasury subsidiary. */
const EXEMPT_NAME = new RegExp(
  `^(${US} (treas(ury)?|tsy|t (bill|note|bond)s?|gov(t|ernment)( (bond|note|obligation)s?|$))|` +
    "united states( of america)?$|(treasury|t) (bill|note|bond|strip)s?|ust (bill|note|bond|\\d+)|" +
    `gnma\\d?|ginnie ?mae|gov(t|ernment) nat(l|ional) (mortgage|mtge?)|(${US} )?small business admin\\w*)\\b`,
);
const AGENCY_NAME = new RegExp(
  "^(fnma|fhlmc|fhlb|ffcb|fannie ?mae|freddie ?mac|tennessee valley auth\\w*|" +
    "fed(eral)? (nat(l|ional) (mortgage|mtge?)|home (loan|ln)|farm (credit|cr)))\\b",
);
/** These pass credit risk to the holder, so the agency does not stand behind them. */
const RISK_TRANSFER = /\b(stacr|cas|crt|connecticut ave\w*)\b/;
const EXEMPT_CLASS = new RegExp(
  `^(exempt( obligations?| bonds?)?$|(${US} )?treasur(y|ies)\\b|${US} gov(t|ernments?)\\b|gnma\\b)`,
);
const AGENCY_CLASS = /^(?!.*\b(non|foreign)\b).*\b(agenc(y|ies)|gses?|sponsored)\b/;

/** Whether the government or one of its agencies stands behind a bond, as far as the list shows. */
export function backingOf(cusip: string, names: readonly string[], assetClass: string): Backing | undefined {
  if (TREASURY_CUSIP.test(cusip)) return { kind: "exempt", sign: "its CUSIP" };
  const words = names.map(plainWords);
  if (words.some((name) => EXEMPT_NAME.test(name))) return { kind: "exempt", sign: "its name" };
  if (words.some((name) => RISK_TRANSFER.test(name))) return undefined;
  if (words.some((name) => AGENCY_NAME.test(name))) return { kind: "agency", sign: "its name" };
  const classWords = plainWords(assetClass);
  if (AGENCY_CLASS.test(classWords)) return { kind: "agency", sign: "its asset class" };
  return EXEMPT_CLASS.test(classWords) ? { kind: "exempt", sign: "its asset class" } : undefined;
}
