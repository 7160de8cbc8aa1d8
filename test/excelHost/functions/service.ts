import type { Message } from "../runtimes/external";

const FUNCTION_CATEGORY = 1;
const INVOKE = 1000;
const CANCEL = 1001;
const ERROR_CODES: Record<number, string> = { 0: "#NUM!", 1: "#N/A", 5: "#DIV/0!", 6: "#NUM!", 8: "#NULL!" };

function shownValue(value: any): unknown {
  if (Array.isArray(value)) return value.map(shownValue);
  return value?.valueType === "CustomFunctionError" ? { error: value.code, message: value.message } : value;
}

/** Excel's end of the custom-functions runtime. */
export class CustomFunctionsService {
  readonly ready: Promise<void>;
  private markReady!: () => void;
  private readonly waiting = new Map<number, (result: unknown) => void>();
  private lastInvocation = 0;

  constructor(private readonly send: (messages: Message[]) => void) {
    this.ready = new Promise((resolve) => (this.markReady = resolve));
  }

  invoke(id: string, values: unknown[], isCancelable = false): Promise<any> {
    const invocation = ++this.lastInvocation;
    return new Promise((resolve) => {
      this.waiting.set(invocation, resolve);
      const message = JSON.stringify([invocation, id, values, null, Number(isCancelable)]);
      this.send([[FUNCTION_CATEGORY, INVOKE, "", message]]);
    });
  }

  /** As Excel does when a cell is edited or recalculated while it waits. */
  cancelAll(): void {
    for (const invocation of this.waiting.keys())
      this.send([[FUNCTION_CATEGORY, CANCEL, "", JSON.stringify({ invocationId: invocation })]]);
  }

  _SetOsfControlContainerReadyForCustomFunctions(): void {
    this.markReady();
  }

  _GetEnabledFeatures(): number[] {
    return [];
  }

  SetInvocationArrayResults(results: any[][]): void {
    for (const [invocation, succeeded, value, code] of results) {
      const result = succeeded
        ? shownValue(value)
        : { error: ERROR_CODES[code] ?? "#VALUE!", message: value };
      this.waiting.get(invocation)!(result);
      this.waiting.delete(invocation);
    }
  }
}
