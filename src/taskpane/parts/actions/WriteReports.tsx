import type { ReactNode } from "react";
import { addReports, type Report } from "../../../workbook/reports";
import { ActionButton, ActionStatus } from "./ActionStatus";
import { useAction } from "./useAction";

interface WriteReportsProps {
  reports: () => Report[];
  disabled?: boolean;
  children: string;
}

/** A button that puts reports on new sheets, and says which. */
export function WriteReports({ reports, disabled, children }: WriteReportsProps): ReactNode {
  const action = useAction();
  const write = (): void =>
    action.run("Writing", async (spreadsheet) => {
      const sheets = await addReports(spreadsheet, reports());
      return `Written to ${sheets.map((name) => `“${name}”`).join(", ")}.`;
    });
  return (
    <>
      <ActionButton action={action} disabled={disabled} onClick={write}>
        {children}
      </ActionButton>
      <ActionStatus action={action} />
    </>
  );
}
