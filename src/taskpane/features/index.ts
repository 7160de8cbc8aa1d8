import type { Feature } from "../frame/feature";
import { check } from "./check";
import { audit } from "./audit";
import { compare } from "./compare";
import { decisions } from "./decisions";
import { explain } from "./explain";
import { forecast } from "./forecast";
import { formulaStyle } from "./formulaStyle";
import { functions } from "./functions";
import { holdings } from "./holdings";
import { impact } from "./impact";
import { importInputs } from "./importInputs";
import { proposal } from "./proposal";
import { report } from "./report";
import { results } from "./results";
import { rows } from "./rows";
import { tieOut } from "./tieOut";
import { selfCheck } from "./selfCheck";
import { version } from "./version";

/** The pages of the pane. The first three are tabs, and the rest are in the menu, in this order. */
// prettier-ignore
export const FEATURES: readonly [Feature, ...Feature[]] = [
  results,
  version,
  functions,
  explain,
  forecast,
  report,
  decisions,
  importInputs,
  holdings,
  tieOut,
  compare,
  proposal,
  impact,
  check,
  audit,
  rows,
  formulaStyle,
  selfCheck,
];
