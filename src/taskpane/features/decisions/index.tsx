import { Field, Select } from "@fluentui/react-components";
import { type ReactNode, useState } from "react";
import type { Blanks } from "../../../workbook/reading";
import type { Feature } from "../../frame/feature";
import { ErrorNotice } from "../../parts/text/ErrorNotice";
import { Stack } from "../../parts/layout";
import { useWorkbook } from "../../watching/context";
import { Allocation } from "./Allocation";
import { BridgePage } from "./BridgePage";
import { Marginals } from "./Marginals";
import { Simulation } from "./Simulation";
import { Solve } from "./Solve";

export const decisions: Feature = {
  title: "Decisions",
  summary: "Size a dividend or trade, bridge a change",
  BlanksView: Decisions,
};

const QUESTIONS = [
  { title: "Solve for a target ratio", View: Solve },
  { title: "Marginals: what a dollar does", View: Marginals },
  { title: "Allocation to components", View: Allocation },
  { title: "Bridge: why it moved", View: BridgePage },
  { title: "Simulate scenarios", View: Simulation },
];

function Decisions({ blanks }: { blanks: Blanks }): ReactNode {
  const { reading } = useWorkbook();
  const [chosen, setChosen] = useState(0);
  return (
    <Stack>
      <Field label="Question">
        <Select value={chosen} onChange={(_, { value }) => setChosen(Number(value))}>
          {QUESTIONS.map(({ title }, index) => (
            <option key={title} value={index}>
              {title}
            </option>
          ))}
        </Select>
      </Field>
      {reading.kind === "faulty" && (
        <ErrorNotice title="There is no answer until these cells are mended" error={reading.error} />
      )}
      {QUESTIONS.map(({ title, View }, index) => (
        <div key={title} hidden={index !== chosen}>
          <View blanks={blanks} />
        </div>
      ))}
    </Stack>
  );
}
