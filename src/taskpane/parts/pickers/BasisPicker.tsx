import type { ReactNode } from "react";
import { useWorkbook } from "../../watching/context";
import { type BasisChoice, chosenSource, factorSources } from "./basisChoice";
import { ErrorNotice } from "../text/ErrorNotice";
import { Stack } from "../layout";
import { ListField } from "./fields";
import { ProposalSource } from "./TextSource";
import { versionOf } from "./versionChoice";
import { VersionPicker } from "./VersionPicker";

interface BasisPickerProps {
  choice: BasisChoice;
  onChange: (choice: BasisChoice) => void;
  /** What `basisOf` made of the choice, if it was refused. */
  error?: Error;
}

/** One side of a comparison or a study: a version, and whose factors it takes. */
export function BasisPicker({ choice, onChange, error }: BasisPickerProps): ReactNode {
  const version = versionOf(choice.version)?.value;
  const sources = factorSources(version, useWorkbook().blanks);
  const source = chosenSource(choice, sources);
  return (
    <Stack tight>
      <VersionPicker
        choice={choice.version}
        onChange={(picked) => onChange({ ...choice, version: picked })}
      />
      <ListField
        label="Factors"
        options={[...sources]}
        value={source}
        onChange={(factors) => onChange({ ...choice, factors })}
      />
      {source === "proposal" && (
        <ProposalSource table={choice.proposal} onChange={(proposal) => onChange({ ...choice, proposal })} />
      )}
      {version && error && <ErrorNotice error={error} />}
    </Stack>
  );
}
