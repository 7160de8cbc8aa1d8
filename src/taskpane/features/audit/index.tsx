import { Field, Select } from "@fluentui/react-components";
import { type ReactNode, useState } from "react";
import { finishInSlices } from "../../../analysis/longWork";
import { resolveVersion, versionNames } from "../../../versions/resolve";
import { titleOf } from "../../../versions/version";
import { type Audit, auditWorkbook, readContents, summaryOf } from "../../../workbook/audit";
import { loggedReplacements, type Replacement } from "../../../workbook/audit/replace";
import type { Feature } from "../../frame/feature";
import { ActionButton, ActionStatus } from "../../parts/actions/ActionStatus";
import { LinkedText } from "../../parts/text/CellLink";
import { Hint, Section, Stack } from "../../parts/layout";
import { Notice } from "../../parts/text/Notice";
import { useAction } from "../../parts/actions/useAction";
import { useWorkbook } from "../../watching/context";
import { Findings } from "./Findings";
import { Replaced } from "./Replaced";

export const audit: Feature = {
  title: "Audit",
  summary: "Find faults in hand-built sheets",
  View: AuditPage,
};

const NO_VERSION = "";

function AuditPage(): ReactNode {
  const action = useAction();
  const ofBlanks = useWorkbook().blanks?.stamp.version.name;
  const [chosen, setChosen] = useState<string>();
  const [found, setFound] = useState<Audit>();
  const [logged, setLogged] = useState<readonly Replacement[]>([]);
  const against = chosen ?? ofBlanks ?? NO_VERSION;
  const versions = [...new Set([...versionNames(), ofBlanks ?? []].flat())];

  const run = (): void => {
    setFound(undefined);
    action.run("Auditing", async (spreadsheet, onProgress) => {
      const work = auditWorkbook(
        await readContents(spreadsheet),
        against ? resolveVersion(against) : undefined,
      );
      const result = await finishInSlices(work, { onProgress });
      setLogged(await loggedReplacements(spreadsheet));
      setFound(result);
      return undefined;
    });
  };
  return (
    <Stack>
      <Section title="Audit of hand-built sheets">
        <Hint>
          Finds where #REF! starts, stale factors, and tiers, alternate risk and covariance built by hand.
        </Hint>
        <Field label="Audit against">
          <Select
            value={against}
            onChange={(_, { value }) => setChosen(value)}
            select={{ style: { width: "100%" } }}
          >
            <option value={NO_VERSION}>No version: skip the factors</option>
            {versions.map((name) => (
              <option key={name} value={name}>
                {titleOf(resolveVersion(name))}
              </option>
            ))}
          </Select>
        </Field>
        <ActionButton action={action} onClick={run}>
          Audit the workbook
        </ActionButton>
        <ActionStatus action={action} />
        {found && (
          <Notice
            intent={found.findings.length + found.notes.length > 0 ? "info" : "success"}
            title={summaryOf(found)}
          >
            {found.notes.map((note) => (
              <div key={note}>
                <LinkedText text={note} />
              </div>
            ))}
          </Notice>
        )}
      </Section>
      {found && <Findings findings={found.findings} logged={logged} onLogged={setLogged} />}
      <Replaced replacements={logged} onLogged={setLogged} />
    </Stack>
  );
}
