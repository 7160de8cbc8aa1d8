import { Checkbox } from "@fluentui/react-components";
import { type ReactNode, useMemo, useState } from "react";
import { Result } from "../../../analysis/result";
import { show } from "../../../analysis/show";
import { amountOf, type Portfolio } from "../../../intake/holdings/portfolio";
import { replacementsFor, schedulesIn } from "../../../intake/holdings/replacing";
import type { Blanks } from "../../../workbook/read";
import { replacedInputs, withInputs, writeInputs } from "../../../workbook/writeInputs";
import { ActionButton, ActionStatus } from "../../parts/ActionStatus";
import { Confirmation } from "../../parts/Confirmation";
import { Effect } from "../../parts/Effect";
import { Hint, Stack } from "../../parts/layout";
import { Notice } from "../../parts/Notice";
import { ReplacedInputs } from "../../parts/ReplacedInputs";
import { useAction } from "../../parts/useAction";
import { useWorkbook } from "../../watching/context";

interface WriteProps {
  portfolio: Portfolio;
  blanks: Blanks;
}

export function WriteHoldings({ portfolio, blanks }: WriteProps): ReactNode {
  const action = useAction();
  const { result } = useWorkbook();
  const [isAsking, setIsAsking] = useState(false);
  const [chosenWhole, setChosenWhole] = useState<boolean>();
  // A list of several kinds is most likely the whole portfolio.
  const isWhole = chosenWhole ?? schedulesIn(portfolio).size > 1;
  const inputs = useMemo(
    () => replacementsFor(portfolio, blanks.model, isWhole),
    [portfolio, blanks, isWhole],
  );
  const kept = replacedInputs(blanks, replacementsFor(portfolio, blanks.model, true)).filter(
    ({ key }) => !inputs.has(key),
  );

  const ask = (): void => {
    setIsAsking(true);
    action.reset();
  };
  const write = (): void =>
    action.change("Writing the holdings", async (spreadsheet) => {
      await writeInputs(spreadsheet, inputs);
      return `The asset pages now hold ${show(amountOf(portfolio.placed))} from the list.`;
    });
  return (
    <Stack>
      <Checkbox
        checked={isWhole}
        onChange={(_, { checked }) => setChosenWhole(checked === true)}
        label={
          <>
            These are all the bonds and stock{" "}
            <Hint>Clears the lines of any kind that the list has none of.</Hint>
          </>
        }
      />
      <ActionButton
        action={action}
        appearance={isAsking ? "secondary" : "primary"}
        disabled={portfolio.placed.length === 0}
        onClick={ask}
      >
        Preview the changes
      </ActionButton>
      {isAsking && portfolio.placed.length > 0 && (
        <Confirmation
          question="Write the holdings into the blanks?"
          confirm="Write"
          onConfirm={write}
          onClose={() => setIsAsking(false)}
        >
          {portfolio.unplaced.length > 0 && (
            <Notice intent="warning">
              {show(amountOf(portfolio.unplaced))} is unplaced, and will bear no charge.
            </Notice>
          )}
          {result && <Effect before={result} after={new Result(withInputs(result.company, inputs))} />}
          <ReplacedInputs replaced={replacedInputs(blanks, inputs)} />
          {kept.length > 0 && (
            <Notice intent="warning">
              These inputs stay, but the largest issuers and their count come from the list alone:{" "}
              {kept.map(({ caption }) => caption).join("; ")}.
            </Notice>
          )}
        </Confirmation>
      )}
      <ActionStatus action={action} />
    </Stack>
  );
}
