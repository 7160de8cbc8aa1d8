import { Field, Radio, RadioGroup } from "@fluentui/react-components";
import { type ReactNode, useState } from "react";
import { bridge } from "../../../analysis/decisions/bridge";
import { formatOf, startWarnings } from "../../../analysis/decisions/wording";
import { Result } from "../../../analysis/result";
import { InputError } from "../../../engine/errors";
import type { Company } from "../../../intake/company";
import { readCompanies } from "../../../intake/tables/companies";
import { titleOf, type Version } from "../../../versions/version";
import type { Blanks } from "../../../workbook/reading";
import { readSelection } from "../../../workbook/selection";
import type { Spreadsheet } from "../../../workbook/spreadsheet";
import { Cautions } from "../../parts/text/Cautions";
import { Hint, Section } from "../../parts/layout";
import { choiceOf, type VersionChoice, versionOf } from "../../parts/pickers/versionChoice";
import { VersionPicker } from "../../parts/pickers/VersionPicker";
import { Waterfall } from "./Waterfall";
import { type Output, OutputPicker, OUTPUTS } from "./OutputPicker";
import { type Asking, Question } from "./Question";

export function BridgePage({ blanks }: { blanks: Blanks }): ReactNode {
  const [output, setOutput] = useState<Output>("ratio");
  const [source, setSource] = useState("selection");
  const [picked, setPicked] = useState<VersionChoice>();
  const current = blanks.stamp.version;
  const choice = picked?.formula === current.formula.name ? picked : choiceOf(current);
  const version = versionOf(choice)?.value;

  const answer = async ({ result, spreadsheet, inSlices }: Asking): Promise<ReactNode> => {
    if (!version) return null;
    const own = blanks.company(version);
    const start = source === "selection" ? await selectedCase(spreadsheet, version, own) : own;
    const found = await inSlices(bridge(start, result.company, output));
    return (
      <Section title={`The move in ${OUTPUTS[output]}`}>
        <Hint>
          From {source === "selection" ? "the selected case" : "the same inputs"} under {titleOf(version)}, to
          the blanks under {titleOf(current)}. Each step is its average effect over every order of the steps.
        </Hint>
        <Waterfall bridge={found} format={formatOf(start, output)} />
        <Cautions texts={startWarnings(new Result(start), result)} />
      </Section>
    );
  };

  return (
    <Question
      button="Build the bridge"
      doing="Building the bridge"
      disabled={!version || (source === "blanks" && version === current)}
      choices={[output, source, choice]}
      answer={answer}
    >
      <OutputPicker output={output} onChange={setOutput} />
      <Field label="Start from">
        <RadioGroup value={source} onChange={(_, { value }) => setSource(value)}>
          <Radio value="selection" label="A case in the selected cells: lines’ names beside their figures" />
          <Radio value="blanks" label="The blanks’ inputs under another version" />
        </RadioGroup>
      </Field>
      <VersionPicker choice={choice} onChange={setPicked} />
    </Question>
  );
}

/** It takes the user's factors for its version from the factor sheet, as the blanks do. */
async function selectedCase(
  spreadsheet: Spreadsheet,
  version: Version,
  { factors }: Company,
): Promise<Company> {
  const { grid } = await readSelection(spreadsheet, "the case to start from");
  const cases = readCompanies(grid, version);
  const [only] = cases;
  if (only && cases.length === 1) return { ...only, factors };
  throw new InputError(
    `The selection has ${cases.length} cases. Select the lines' names and one column of figures.`,
  );
}
