import { type ReactNode, useState } from "react";
import { titleOf, type Version } from "../../../versions/version";
import { loadVersion } from "../../../workbook/load";
import type { Blanks } from "../../../workbook/read";
import type { Feature } from "../../frame/feature";
import { ActionButton, ActionStatus } from "../../parts/ActionStatus";
import { Confirmation } from "../../parts/Confirmation";
import { Hint, Section, Stack } from "../../parts/layout";
import { RewriteHint } from "../../parts/RewriteHint";
import { useAction } from "../../parts/useAction";
import { choiceOf, type VersionChoice, versionOf } from "../../parts/versionChoice";
import { VersionPicker } from "../../parts/VersionPicker";
import { LoadPreview } from "./LoadPreview";

export const version: Feature = {
  title: "Version",
  summary: "Load another year or a proposal",
  BlanksView: LoadVersion,
};

function LoadVersion({ blanks }: { blanks: Blanks }): ReactNode {
  const action = useAction();
  const [picked, setPicked] = useState<VersionChoice>();
  const [isAsking, setIsAsking] = useState(false);
  const current = blanks.stamp.version;
  const choice = picked?.formula === current.formula.name ? picked : choiceOf(current);
  const chosen = versionOf(choice)?.value;

  const pick = (next: VersionChoice): void => {
    setPicked(next);
    action.reset();
  };
  const ask = (): void => {
    setIsAsking(true);
    action.reset();
  };
  const load = (target: Version): void =>
    action.change(`Loading ${titleOf(target)}`, async (spreadsheet) => {
      await loadVersion(spreadsheet, { version: target });
      return `${titleOf(target)} is loaded, with your inputs kept.`;
    });

  return (
    <Section title="Load another version">
      <Hint>
        Puts another year’s factors and lines into these blanks. You see its effect before anything changes.
      </Hint>
      <Stack>
        <VersionPicker choice={choice} onChange={pick} />
        <ActionButton
          action={action}
          appearance={isAsking ? "secondary" : "primary"}
          disabled={!chosen}
          onClick={ask}
        >
          Preview the load
        </ActionButton>
        {isAsking && chosen && (
          <Confirmation
            question={`Load ${titleOf(chosen)}${chosen === current ? " again" : ""}?`}
            confirm="Load"
            onConfirm={() => load(chosen)}
            onClose={() => setIsAsking(false)}
          >
            <LoadPreview blanks={blanks} version={chosen} />
            <RewriteHint blanks={blanks} />
          </Confirmation>
        )}
        <ActionStatus action={action} />
      </Stack>
    </Section>
  );
}
