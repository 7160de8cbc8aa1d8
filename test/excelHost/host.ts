import { Batch, type Roots } from "./batch";
import { type Blank, Bundle } from "./functions/bundle";
import { CustomFunctionsService } from "./functions/service";
import { notSimulated } from "./refusal";
import type { Execute, Message } from "./runtimes/external";

const REQUIREMENT_SETS = {
  ExcelApi: "1.12",
  SharedRuntime: "1.1",
  CustomFunctions: "1.9",
  CustomFunctionsRuntime: "1.4",
  Settings: "1.1",
  DelayForCellEdit: "1.1",
};

export interface HostOptions {
  /** The folder of a built functions.js and functions.json. Without it there are no RBC.* functions. */
  functions?: string;
  blanks?: Blank;
  /** Versions to advertise in place of the usual ones. */
  requirementSets?: Record<string, string>;
}

/** Where office.js runs. */
export interface Runtime {
  send(messages: Message[]): void;
  close(): Promise<void>;
}

/** A strict stand-in for Excel. It lives in the test's process, wherever office.js runs. */
export class ExcelHost {
  readonly requirementSets: Record<string, string>;
  readonly bundle?: Bundle;
  /** How empty cells reach functions. */
  blanks: Blank;
  private readonly functions = new CustomFunctionsService((messages) => this.runtime.send(messages));

  constructor(
    options: HostOptions,
    private readonly runtime: Runtime,
  ) {
    this.requirementSets = { ...REQUIREMENT_SETS, ...options.requirementSets };
    this.bundle = options.functions === undefined ? undefined : new Bundle(options.functions);
    this.blanks = options.blanks === undefined ? 0 : options.blanks;
  }

  started(): Promise<void> {
    return this.functions.ready;
  }

  /**
   * Calls a function by its id, through the client. A range is an array of rows, an empty cell is null, and
   * an omitted argument is undefined. An error comes back as `{ error: "#VALUE!", message }`.
   */
  async call(id: string, ...given: unknown[]): Promise<any> {
    if (!this.bundle) throw new Error("Start the host with the option `functions`.");
    return this.functions.invoke(id, this.bundle.argumentsFor(id, given, this.blanks));
  }

  close(): Promise<void> {
    return this.runtime.close();
  }

  execute: Execute = async (requestText) => {
    return JSON.stringify(new Batch(JSON.parse(requestText), this.roots).run(() => undefined));
  };

  private readonly roots: Roots = {
    workbook: () => ({}),
    reference: () => ({}),
    service: (name) => {
      if (name === "Microsoft.ExcelServices.CustomFunctions") return this.functions;
      if (name === "Microsoft.InternalService.AddinInternalService") return { NotifyActionHandlerReady() {} };
      throw notSimulated(name);
    },
  };
}
