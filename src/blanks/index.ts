import type { Formula } from "./declaration/blank";
import { health } from "./health";

export const FORMULAS: readonly Formula[] = [health];
