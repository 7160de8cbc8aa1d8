import { type ReactNode, useState } from "react";
import { ListField, type Option } from "./fields";

const NONE = -1;

/** The table's only case, or else the one that the user chooses. The choice lapses if the cases change. */
export function useCase<Case extends { readonly name: string }>(
  cases: readonly Case[] = [],
): { chosen: Case | undefined; picker: ReactNode } {
  const [choice, setChoice] = useState<{ index: number; name: string | undefined }>();
  if (cases.length <= 1) return { chosen: cases[0], picker: null };
  const index = choice && cases[choice.index]?.name === choice.name ? choice.index : NONE;
  const picker = (
    <ListField
      label="Case"
      hint={`The table has ${cases.length}.`}
      options={[[String(NONE), "Choose…"], ...cases.map(({ name }, at): Option => [String(at), name])]}
      value={String(index)}
      onChange={(value) => setChoice({ index: Number(value), name: cases[Number(value)]?.name })}
    />
  );
  return { chosen: cases[index], picker };
}
