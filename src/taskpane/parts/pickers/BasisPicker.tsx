import { Field, Select } from "@fluentui/react-components";
import type { ReactNode } from "react";
import { useWorkbook } from "../../watching/context";
import { type BasisChoice, chosenSource, type FactorSource, factorSources } from "./basisChoice";
import { ErrorNotice } from "../text/ErrorNotice";
import { Stack } from "../layout";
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
      <Field label="Factors">
        <Select
          value={source}
          onChange={(_, { value }) => onChange({ ...choice, factors: value as FactorSource })}
        >
          {[...sources].map(([value, label]) => (
            <option key={value} value={value}>
              {label}
            </option>
          ))}
        </Select>
      </Field>
      {source === "proposal" && (
        <ProposalSource table={choice.proposal} onChange={(proposal) => onChange({ ...choice, proposal })} />
      )}
      {version && error && <ErrorNotice error={error} />}
    </Stack>
  );
}
