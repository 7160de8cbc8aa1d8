import type { Formula } from "./declaration/blank";
import { health } from "./health";
import { pc } from "./pc";

export const FORMULAS: readonly Formula[] = [health, pc];
