import { Field, Input, Radio, RadioGroup, Select } from "@fluentui/react-components";
import { type ReactNode, useMemo, useState } from "react";
import { assetsOf } from "../../../analysis/decisions/moves";
import type { Cell } from "../../../blanks/declaration/blank";
import type { Blanks } from "../../../workbook/reading";
import { Hint } from "../../parts/layout";
import { useWorkbook } from "../../watching/context";
import { Question } from "./Question";
import { Solution } from "./Solution";
import { type SolveChoices, solveFor } from "./solveFor";

const MOVES = { dividend: "The largest dividend", growth: "Premium growth", switch: "An asset switch" };
const UNCHOSEN: SolveChoices = {
  move: "dividend",
  target: "",
  paidFrom: "",
  limit: "",
  sold: "",
  bought: "",
};

export function Solve({ blanks }: { blanks: Blanks }): ReactNode {
  const inputs = useWorkbook().result?.company.inputs;
  const [picked, setPicked] = useState(UNCHOSEN);
  const pick = (change: Partial<SolveChoices>): void => setPicked({ ...picked, ...change });
  const assets = useMemo(() => assetsOf(blanks.model), [blanks]);
  const held = assets.filter(({ key }) => inputs?.has(key));
  // An asset that was chosen may since have left the blanks.
  const among = (cells: readonly Cell[], key: string): string =>
    cells.some((cell) => cell.key === key) ? key : "";
  const [paidFrom, sold, bought] = [
    among(held, picked.paidFrom),
    among(held, picked.sold),
    among(assets, picked.bought),
  ];
  const choices = { ...picked, paidFrom, sold, bought };
  const { move, target, limit } = choices;

  return (
    <Question
      button="Solve"
      doing="Solving"
      disabled={target.trim() === "" || (move === "switch" && (sold === "" || bought === ""))}
      choices={choices}
      answer={({ result }) => <Solution before={result} {...solveFor(result.company, choices)} />}
    >
      <Field label="Find">
        <RadioGroup value={move} onChange={(_, { value }) => pick({ move: value as SolveChoices["move"] })}>
          {Object.entries(MOVES).map(([key, label]) => (
            <Radio key={key} value={key} label={label} />
          ))}
        </RadioGroup>
      </Field>
      <Field label="Target ratio, TAC to ACL">
        <Input value={target} contentAfter="%" onChange={(_, { value }) => pick({ target: value })} />
      </Field>
      {move === "dividend" && (
        <>
          <AssetPicker
            label="Paid from"
            none="No asset: only capital falls"
            assets={held}
            chosen={paidFrom}
            onChange={(key) => pick({ paidFrom: key })}
          />
          <Field
            label="Legal limit in dollars (optional)"
            hint="RBC headroom is not legal capacity, which each state sets."
          >
            <Input value={limit} onChange={(_, { value }) => pick({ limit: value })} />
          </Field>
        </>
      )}
      {move === "growth" && (
        <Hint>
          Premiums grow with their claims and expenses in step. Capital, assets, reserves and prior years stay
          as they are.
        </Hint>
      )}
      {move === "switch" && (
        <>
          <AssetPicker
            label="Sell"
            none="Choose an asset"
            assets={held}
            chosen={sold}
            onChange={(key) => pick({ sold: key })}
          />
          <AssetPicker
            label="Buy"
            none="Choose an asset"
            assets={assets}
            chosen={bought}
            onChange={(key) => pick({ bought: key })}
          />
          <Hint>
            Dollar for dollar, with no gain or tax. Issuer counts and concentration stay as they are.
          </Hint>
        </>
      )}
    </Question>
  );
}

interface AssetPickerProps {
  label: string;
  /** What stands for no choice. */
  none: string;
  assets: readonly Cell[];
  chosen: string;
  onChange: (key: string) => void;
}

function AssetPicker({ label, none, assets, chosen, onChange }: AssetPickerProps): ReactNode {
  const pages = [...new Set(assets.map((asset) => asset.page))];
  return (
    <Field label={label} hint={chosen || undefined}>
      <Select
        select={{ style: { width: "100%" } }}
        value={chosen}
        onChange={(_, { value }) => onChange(value)}
      >
        <option value="">{none}</option>
        {pages.map((page) => (
          <optgroup key={page.key} label={page.topic}>
            {assets
              .filter((asset) => asset.page === page)
              .map(({ key, caption }) => (
                <option key={key} value={key}>
                  {caption}
                </option>
              ))}
          </optgroup>
        ))}
      </Select>
    </Field>
  );
}
