import { Button, Field, Radio, RadioGroup, Select, Textarea } from "@fluentui/react-components";
import { type ReactNode, useState } from "react";
import { InputError } from "../../../engine/errors";
import { DECIMAL_MARKS } from "../../../intake/tables/numbers";
import type { ReadOptions, UserTable } from "../../../intake/tables/userTable";
import { fullAddress } from "../../../workbook/addresses";
import { isOneCell, readArea, readSelection, type Selection } from "../../../workbook/selection";
import type { SheetArea, SheetContents } from "../../../workbook/spreadsheet";
import { ActionButton, ActionStatus } from "../actions/ActionStatus";
import { Hint, Row, Stack } from "../layout";
import { READING_LABELS } from "../text/paneWords";
import { FileButton, NO_TEXT, type TextTable } from "./TextSource";
import { useAction } from "../actions/useAction";

export interface ChosenTable {
  readonly table: UserTable;
  /** The user's sheet, if the table is in cells. */
  readonly contents?: SheetContents;
}

interface TableSourceProps {
  /** Called with undefined while there is no table. */
  onChange: (table: ChosenTable | undefined) => void;
}

/** A table from the selected cells, from pasted text or from a file. */
export function TableSource({ onChange }: TableSourceProps): ReactNode {
  const action = useAction();
  const [isText, setIsText] = useState(false);
  const [cells, setCells] = useState<Selection>();
  const [text, setText] = useState(NO_TEXT);

  const takeText = (table: TextTable): void => {
    setText(table);
    onChange(table.text.trim() === "" ? undefined : { table });
  };
  const takeCells = (selection: Selection | undefined): void => {
    setCells(selection);
    onChange(selection && { table: selection.grid, contents: selection.contents });
  };
  const choose = (wantsText: boolean): void => {
    setIsText(wantsText);
    if (wantsText) takeText(text);
    else takeCells(cells);
  };
  const read = (earlier?: SheetArea): void =>
    action.run("Reading the cells", async (spreadsheet) => {
      takeCells(await (earlier ? readArea(spreadsheet, earlier) : readSelection(spreadsheet, "the table")));
      return undefined;
    });

  return (
    <Stack tight>
      <RadioGroup
        aria-label="Where the table is"
        layout="horizontal"
        disabled={action.state.kind === "running"}
        value={String(isText)}
        onChange={(_, { value }) => choose(value === "true")}
      >
        <Radio value="false" label="In cells" />
        <Radio value="true" label="In text or a file" />
      </RadioGroup>
      {isText ? (
        <>
          <Field
            label="Paste the table"
            hint={text.source === NO_TEXT.source ? undefined : `From ${text.source}`}
          >
            <Textarea
              rows={4}
              resize="vertical"
              value={text.source === NO_TEXT.source ? text.text : ""}
              onChange={(_, { value }) => takeText({ ...NO_TEXT, text: value })}
            />
          </Field>
          <FileButton onOpen={takeText}>Open a CSV file</FileButton>
        </>
      ) : (
        <>
          <Row>
            <ActionButton action={action} appearance={cells ? "secondary" : "primary"} onClick={() => read()}>
              Read the selection
            </ActionButton>
            {cells && <Button onClick={() => read(cells.area)}>Read again</Button>}
          </Row>
          <Hint>
            {cells
              ? `${isOneCell(cells.area) ? cells.grid.source : fullAddress(cells.area)}, as it was when read.`
              : "Select the table, or any one cell of its sheet."}
          </Hint>
          <ActionStatus action={action} />
        </>
      )}
    </Stack>
  );
}

interface ReadingControlsProps {
  options: ReadOptions;
  onChange: (options: ReadOptions) => void;
  /** The reader's refusal. Controls that few tables need are shown only once it asks for them. */
  error?: unknown;
}

export function ReadingControls({ options, onChange, error }: ReadingControlsProps): ReactNode {
  const { scale, decimalMark } = options;
  return (
    <>
      <Field label={READING_LABELS.scale}>
        <Select
          value={String(scale ?? "")}
          onChange={(_, { value }) => onChange({ ...options, scale: Number(value) || undefined })}
        >
          <option value="">{asksFor(error, "--scale") ? "Choose…" : "Dollars"}</option>
          {(scale === 1 || asksFor(error, "--scale")) && (
            <option value="1">Dollars, whatever the title says</option>
          )}
          <option value="1000">Thousands of dollars</option>
          <option value="1000000">Millions of dollars</option>
          <option value="1000000000">Billions of dollars</option>
        </Select>
      </Field>
      {(decimalMark !== undefined || asksFor(error, "--decimal-mark")) && (
        <Field label={READING_LABELS.decimalMark}>
          <Select
            value={decimalMark ?? ""}
            onChange={(_, { value }) =>
              onChange({ ...options, decimalMark: DECIMAL_MARKS.find((mark) => mark === value) })
            }
          >
            <option value="">As the numbers show</option>
            <option value="point">Point, as in 1,234.5</option>
            <option value="comma">Comma, as in 1.234,5</option>
          </Select>
        </Field>
      )}
    </>
  );
}

/** Whether a refusal names this option of the command's as its cure. */
export function asksFor(error: unknown, option: string): boolean {
  return error instanceof InputError && error.faults.some((fault) => fault.includes(option));
}

/** The table's only case, or else the one that the user chooses. The choice lapses if the cases change. */
export function useCase<Case extends { readonly name: string }>(
  cases: readonly Case[] = [],
): { chosen: Case | undefined; picker: ReactNode } {
  const [choice, setChoice] = useState<{ index: number; name: string | undefined }>();
  if (cases.length <= 1) return { chosen: cases[0], picker: null };
  const index = choice && cases[choice.index]?.name === choice.name ? choice.index : -1;
  const picker = (
    <Field label="Case" hint={`The table has ${cases.length}.`}>
      <Select
        value={index}
        onChange={(_, { value }) => setChoice({ index: Number(value), name: cases[Number(value)]?.name })}
      >
        <option value={-1}>Choose…</option>
        {cases.map(({ name }, at) => (
          <option key={at} value={at}>
            {name}
          </option>
        ))}
      </Select>
    </Field>
  );
  return { chosen: cases[index], picker };
}
