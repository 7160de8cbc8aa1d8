import type { Catalogue } from "../schema";
import { healthData } from "./health";
import { lifeData } from "./life";
import { pcData } from "./pc";
import sources from "./sources.json";

const BY_FORMULA: readonly Catalogue[] = [healthData, lifeData, pcData];

/** Every year and proposal that ships. */
export const CATALOGUE: Catalogue = {
  years: BY_FORMULA.flatMap((data) => data.years),
  proposals: BY_FORMULA.flatMap((data) => data.proposals),
  sources: BY_FORMULA.reduce((all, data) => ({ ...all, ...data.sources }), sources),
};
