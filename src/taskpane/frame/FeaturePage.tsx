import { Button, Spinner } from "@fluentui/react-components";
import type { ReactNode } from "react";
import { ErrorNotice } from "../parts/text/ErrorNotice";
import { Row, Stack } from "../parts/layout";
import { Notice } from "../parts/text/Notice";
import { useWatcher, useWorkbook } from "../watching/context";
import type { Reading } from "../watching/reading";
import type { Feature } from "./feature";
import { InsertBlanks } from "./InsertBlanks";

interface PageProps {
  feature: Feature;
  isFirst: boolean;
}

export function FeaturePage(props: PageProps): ReactNode {
  const { reading, failure } = useWorkbook();
  const viewOf = (each: Reading): string => ("blanks" in each ? "blanks" : each.kind);
  const lostItsView = failure && viewOf(failure.before) !== viewOf(reading);
  return (
    <Stack>
      {lostItsView && <ErrorNotice title="The last action did not finish" error={failure.error} />}
      <FeatureView {...props} />
    </Stack>
  );
}

/** A feature's view, or what stands in for it while the workbook has no blanks to give it. */
function FeatureView({ feature, isFirst }: PageProps): ReactNode {
  const watcher = useWatcher();
  const { reading } = useWorkbook();
  if ("View" in feature) return <feature.View />;
  switch (reading.kind) {
    case "opening":
      return <Spinner size="small" label="Reading the workbook…" />;
    case "noBlanks":
      return (
        <Stack>
          {!isFirst && (
            <Notice intent="info">{`“${feature.title}” works on the blanks. Insert them first.`}</Notice>
          )}
          <InsertBlanks />
        </Stack>
      );
    case "failed":
      return (
        <Stack tight>
          <ErrorNotice title="The workbook cannot be read" error={reading.error} />
          <Row>
            <Button onClick={() => void watcher.refresh()}>Try again</Button>
          </Row>
        </Stack>
      );
    default:
      return <feature.BlanksView blanks={reading.blanks} />;
  }
}
