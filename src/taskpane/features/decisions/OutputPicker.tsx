import { Field, Radio, RadioGroup } from "@fluentui/react-components";
import type { ReactNode } from "react";

export const OUTPUTS = { ratio: "TAC to ACL", acl: "ACL" };
export type Output = keyof typeof OUTPUTS;

export function OutputPicker({
  output,
  onChange,
}: {
  output: Output;
  onChange: (output: Output) => void;
}): ReactNode {
  return (
    <Field label="Result">
      <RadioGroup layout="horizontal" value={output} onChange={(_, { value }) => onChange(value as Output)}>
        {Object.entries(OUTPUTS).map(([key, label]) => (
          <Radio key={key} value={key} label={label} />
        ))}
      </RadioGroup>
    </Field>
  );
}
