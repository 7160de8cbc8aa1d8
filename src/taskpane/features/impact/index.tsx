import { Button, Radio, RadioGroup } from "@fluentui/react-components";
import { type ReactNode, useMemo, useRef, useState } from "react";
import { runStudy, type Study } from "../../../analysis/impact/study";
import { finishInSlices } from "../../../analysis/longWork";
import { InputError } from "../../../engine/errors";
import type { Basis } from "../../../intake/proposal";
import { readCompanyList } from "../../../intake/tables/companyList";
import type { ReadOptions } from "../../../intake/tables/userTable";
import { readSelection } from "../../../workbook/selection";
import type { Feature } from "../../frame/feature";
import { ActionButton, ActionStatus } from "../../parts/actions/ActionStatus";
import { basisChoiceOf, basisOf } from "../../parts/pickers/basisChoice";
import { BasisPicker } from "../../parts/pickers/BasisPicker";
import { Hint, Row, Section, Stack } from "../../parts/layout";
import { ReadingControls } from "../../parts/pickers/TableSource";
import { FileButton, type TextTable } from "../../parts/pickers/TextSource";
import { useAction } from "../../parts/actions/useAction";
import type { VersionChoice } from "../../parts/pickers/versionChoice";
import { FormulaPicker } from "../../parts/pickers/VersionPicker";
import { useWorkbook } from "../../watching/context";

import { StudyView } from "./StudyView";

export const impact: Feature = {
  title: "Impact study",
  summary: "What a change does to many companies",
  View: ImpactStudy,
};

function ImpactStudy(): ReactNode {
  const { blanks } = useWorkbook();
  const action = useAction();
  const unchosen = basisChoiceOf({ formula: blanks?.stamp.version.formula.name, proposals: [] });
  const [beforeChoice, setBeforeChoice] = useState(unchosen);
  const [afterChoice, setAfterChoice] = useState(unchosen);
  const [isFromFile, setIsFromFile] = useState(false);
  const [file, setFile] = useState<TextTable>();
  const [options, setOptions] = useState<ReadOptions>({});
  const [done, setDone] = useState<{ study: Study; source: string }>();
  const isStopped = useRef(false);
  const before = useMemo(() => basisOf(beforeChoice, blanks), [beforeChoice, blanks]);
  const after = useMemo(() => basisOf(afterChoice, blanks), [afterChoice, blanks]);
  const isReady = before?.value && after?.value && (!isFromFile || file);
  const leftOut = done?.study.leftOut.flatMap(({ reasons }) => reasons) ?? [];
  const refusal = action.state.kind === "failed" ? action.state.error : new InputError(leftOut);

  const pickFormula = (version: VersionChoice): void => {
    setBeforeChoice(basisChoiceOf(version));
    setAfterChoice(basisChoiceOf(version));
  };
  const run = (first: Basis, second: Basis): void => {
    setDone(undefined);
    isStopped.current = false;
    action.run("Calculating the companies", async (spreadsheet, setProgress) => {
      const table =
        isFromFile && file ? file : (await readSelection(spreadsheet, "the table of companies")).grid;
      const list = readCompanyList(table, [first.version, second.version], options);
      const study = await finishInSlices(runStudy(list, first, second), {
        onProgress(share) {
          if (isStopped.current) throw new InputError("The study was stopped.");
          setProgress(share);
        },
      });
      setDone({ study, source: table.source });
      return undefined;
    });
  };

  return (
    <Stack>
      <Section title="Companies">
        <Hint>
          Takes a table with a row for each company: its name, then its figures under headings such as tac or
          bonds.2.B.longTerm.
        </Hint>
        <RadioGroup
          aria-label="Where the table is"
          value={String(isFromFile)}
          onChange={(_, { value }) => setIsFromFile(value === "true")}
        >
          <Radio value="false" label="The selection, or the whole sheet if one cell is selected" />
          <Radio value="true" label={file ? `The file ${file.source}` : "A CSV file"} />
        </RadioGroup>
        {isFromFile && <FileButton onOpen={setFile}>Open a file of companies</FileButton>}
        <ReadingControls options={options} onChange={setOptions} error={refusal} />
        <FormulaPicker choice={beforeChoice.version} onChange={pickFormula} />
      </Section>
      <Section title="Before">
        <BasisPicker choice={beforeChoice} onChange={setBeforeChoice} error={before?.error} />
      </Section>
      <Section title="After">
        <BasisPicker choice={afterChoice} onChange={setAfterChoice} error={after?.error} />
      </Section>
      <ActionButton
        action={action}
        disabled={!isReady}
        onClick={() => before?.value && after?.value && run(before.value, after.value)}
      >
        Run the study
      </ActionButton>
      <ActionStatus action={action} />
      {action.state.kind === "running" && (
        <Row>
          <Button onClick={() => (isStopped.current = true)}>Stop</Button>
        </Row>
      )}
      {done && <StudyView {...done} />}
    </Stack>
  );
}
