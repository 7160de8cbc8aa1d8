import earlyHealth from "../../assets/examples/health-2000.csv";
import earlyHealthFactors from "../../assets/examples/health-2000-factors.csv";
import health from "../../assets/examples/health.csv";
import life2021 from "../../assets/examples/life-2021.csv";
import life from "../../assets/examples/life.csv";
import pc2020Factors from "../../assets/examples/pc-2020-factors.csv";
import pc from "../../assets/examples/pc.csv";
import { InputError } from "../engine/errors";
import type { Version } from "../versions/version";
import type { Company } from "./company";
import { readCompanies, withUserFactors } from "./tables/companies";

interface Example {
  /** The example suits every version whose name starts with this. */
  readonly prefix: string;
  readonly inputs: string;
  /** Illustrative values for the factors that the version leaves to the user. */
  readonly factors?: string;
}

/** The first that suits a version is its example. */
const EXAMPLES: readonly Example[] = [
  { prefix: "health-199", inputs: earlyHealth, factors: earlyHealthFactors },
  { prefix: "health-2000", inputs: earlyHealth, factors: earlyHealthFactors },
  { prefix: "health-", inputs: health },
  { prefix: "life-2020", inputs: life2021 },
  { prefix: "life-2021", inputs: life2021 },
  { prefix: "life-", inputs: life },
  { prefix: "pc-2020", inputs: pc, factors: pc2020Factors },
  { prefix: "pc-", inputs: pc },
];

/** A fictional company that calculates under this version. */
export function exampleCompany(version: Version): Company {
  const example = EXAMPLES.find(({ prefix }) => version.name.startsWith(prefix));
  const source = "The example";
  const companies = example ? readCompanies({ source, text: example.inputs }, version) : [];
  const [company] =
    example?.factors === undefined
      ? companies
      : withUserFactors(companies, { source, text: example.factors });
  if (!company) throw new InputError(`There is no example company for ${version.name}.`);
  return company;
}
