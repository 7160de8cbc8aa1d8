import type { Formula } from "./declaration/blank";
import { health } from "./health";
import { life } from "./life";
import { pc } from "./pc";

export const FORMULAS: readonly Formula[] = [health, life, pc];
