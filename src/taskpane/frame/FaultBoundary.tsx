import { Button } from "@fluentui/react-components";
import { Component, type ReactNode } from "react";
import { ErrorNotice } from "../parts/text/ErrorNotice";
import { Stack } from "../parts/layout";

interface State {
  readonly fault?: { readonly error: unknown };
}

/** A view that throws shows its error in words. Without this, React would blank the whole pane. */
export class FaultBoundary extends Component<{ children: ReactNode }, State> {
  override state: State = {};

  static getDerivedStateFromError(error: unknown): State {
    return { fault: { error } };
  }

  override render(): ReactNode {
    if (!this.state.fault) return this.props.children;
    return (
      <Stack tight>
        <ErrorNotice error={this.state.fault.error} />
        <Button onClick={() => this.setState({ fault: undefined })}>Try again</Button>
      </Stack>
    );
  }
}
