// The limit: a tape's steps written out as JavaScript, which the add-in may not do since it would need eval.
import { FIRST_OPERAND, NONE, Operation, STEP_WIDTH, type Tape } from "../src/engine/fast/tape";

/** V8 does not optimise a function that is much longer. */
const STEPS_IN_A_FUNCTION = 100;

type Part = (inputs: Float64Array, at: number, shared: Float64Array) => void;
type Writer = (operands: string[], number: string) => string;

/** Unlike the tape, it spends nothing on carrying an unavailable figure through a condition. */
const WRITERS: Record<Operation, Writer> = {
  [Operation.Input]: (_, column) => `inputs[at + ${column}]`,
  [Operation.Constant]: (_, number) => number,
  [Operation.Add]: (operands) => operands.join(" + "),
  [Operation.AddFour]: (operands) => operands.join(" + "),
  [Operation.Subtract]: (operands) => operands.join(" - "),
  [Operation.Multiply]: (operands) => operands.join(" * "),
  [Operation.Scale]: ([a = ""], number) => `${a} * ${number}`,
  [Operation.Charge]: ([a = ""], number) => `(${a} + Math.abs(${a})) * (${number} / 2)`,
  [Operation.Divide]: (operands) => operands.join(" / "),
  [Operation.Minimum]: ([a = "", b = ""]) => `${a} < ${b} ? ${a} : ${b}`,
  [Operation.Maximum]: ([a = "", b = ""]) => `${a} > ${b} ? ${a} : ${b}`,
  [Operation.SquareRoot]: ([a = ""]) => `Math.sqrt(${a})`,
  [Operation.Absolute]: ([a = ""]) => `Math.abs(${a})`,
  [Operation.Select]: ([a = "", b = "", c = ""]) => `${a} === 1 ? ${b} : ${c}`,
  [Operation.Below]: (operands) => `+(${operands.join(" < ")})`,
  [Operation.AtMost]: (operands) => `+(${operands.join(" <= ")})`,
  [Operation.Equal]: (operands) => `+(${operands.join(" === ")})`,
  [Operation.Given]: ([a = ""]) => `+(${a} !== 0)`,
  [Operation.Available]: ([a = ""]) => `+(${a} === ${a})`,
};

/**
 * Gives the first output for the case whose inputs start at `at`. Results stay in local variables unless a later
 * function needs them, and constants are written in place.
 *
 * @param tape Compiled `forDerivatives`, so that each step has a register of its own.
 */
export function straightLine({
  operations,
  code,
  numbers,
  outputs,
}: Tape): (inputs: Float64Array, at: number) => number {
  const steps = operations.map((operation, step) => ({
    operation,
    operands: [...code.subarray(step * STEP_WIDTH + FIRST_OPERAND, (step + 1) * STEP_WIDTH)].filter(
      (operand) => operand !== NONE,
    ),
    number: `(${numbers[step] ?? NaN})`,
  }));
  const partOf = (step: number): number => Math.floor(step / STEPS_IN_A_FUNCTION);
  const output = outputs[0] ?? 0;
  const crossing = steps.flatMap(({ operands }, step) =>
    operands.filter((operand) => partOf(operand) < partOf(step)),
  );
  const slots = new Map([...new Set([output, ...crossing])].map((step, slot) => [step, slot]));

  const bodies: string[][] = [];
  steps.forEach(({ operation, operands, number }, step) => {
    const names = operands.map((operand) => {
      const source = steps[operand];
      if (source?.operation === Operation.Constant) return source.number;
      return partOf(operand) === partOf(step) ? `v${operand}` : `shared[${slots.get(operand) ?? NONE}]`;
    });
    const store = slots.has(step) ? ` shared[${slots.get(step) ?? NONE}] = v${step};` : "";
    (bodies[partOf(step)] ??= []).push(`const v${step} = ${WRITERS[operation](names, number)};${store}`);
  });

  // eslint-disable-next-line @typescript-eslint/no-implied-eval -- generated code is what is being measured
  const parts = bodies.map((body) => new Function("inputs", "at", "shared", body.join("\n")) as Part);
  const shared = new Float64Array(slots.size);
  return (inputs, at) => {
    for (const part of parts) part(inputs, at, shared);
    return shared[0] ?? NaN;
  };
}
