import { Field, Input, Select } from "@fluentui/react-components";
import type { ReactNode } from "react";

interface FieldProps {
  value: string;
  onChange: (value: string) => void;
}

export function TargetField({ value, onChange }: FieldProps): ReactNode {
  return (
    <Field label="Target ratio, TAC to ACL" hint="Twice the ratio to Company Action Level.">
      <Input value={value} onChange={(_, typed) => onChange(typed.value)} />
    </Field>
  );
}

export function ListField({
  label,
  choices,
  value,
  onChange,
}: FieldProps & { label: string; choices: readonly string[] }): ReactNode {
  return (
    <Field label={label}>
      <Select
        value={value}
        select={{ style: { width: "100%" } }}
        onChange={(_, chosen) => onChange(chosen.value)}
      >
        {choices.map((choice) => (
          <option key={choice}>{choice}</option>
        ))}
      </Select>
    </Field>
  );
}
