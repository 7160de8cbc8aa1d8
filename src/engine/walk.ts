import type { Condition, Expression, Parameter, Reference } from "./expression";

/** Calls `visit` for every reference that the value of a rule can depend on. */
export function forEachReference(node: Expression | Condition, visit: (reference: Reference) => void): void {
  // Building a model walks every rule twice before V8 has compiled anything, and there `forEach` is far the quickest.
  if (node.kind === "reference") visit(node);
  else if (node.kind !== "number") childrenOf(node).forEach((child) => forEachReference(child, visit));
}

function childrenOf(node: Expression | Condition): readonly (Expression | Condition)[] {
  switch (node.kind) {
    case "number":
    case "text":
    case "reference":
    case "unavailable":
      return [];
    case "operation":
      return node.operands;
    case "when":
      return [node.condition, node.then, node.otherwise];
    case "tiered":
      return [node.amount, ...node.bands.flatMap((band) => [band.start, band.rate])];
    case "named":
      return [node.body];
    case "compare":
      return [node.left, node.right];
    case "all":
    case "any":
      return node.conditions;
    case "not":
      return [node.condition];
    case "given":
      return [node.input];
    case "available":
      return [node.expression];
  }
}

type Rewrite = (expression: Expression) => Expression;

/** A copy of a rule with `change` applied to every part, innermost first. */
export function rewrite(expression: Expression, change: Rewrite): Expression {
  return change(rewriteParts(expression, (part) => rewrite(part, change)));
}

function rewriteParts(expression: Expression, inner: Rewrite): Expression {
  switch (expression.kind) {
    case "operation":
      return { ...expression, operands: expression.operands.map(inner) };
    case "when":
      return {
        kind: "when",
        condition: rewriteCondition(expression.condition, inner),
        then: inner(expression.then),
        otherwise: inner(expression.otherwise),
      };
    case "tiered": {
      const bands = expression.bands.map((band) => ({ start: inner(band.start), rate: inner(band.rate) }));
      return { kind: "tiered", amount: inner(expression.amount), bands };
    }
    case "named": {
      const parameters = expression.parameters.map((part): Parameter =>
        part.kind === "block" ? part : inner(part),
      );
      return { ...expression, parameters, body: inner(expression.body) };
    }
    default:
      return expression;
  }
}

function rewriteCondition(condition: Condition, inner: Rewrite): Condition {
  switch (condition.kind) {
    case "compare":
      return { ...condition, left: inner(condition.left), right: inner(condition.right) };
    case "all":
    case "any":
      return { ...condition, conditions: condition.conditions.map((part) => rewriteCondition(part, inner)) };
    case "not":
      return { kind: "not", condition: rewriteCondition(condition.condition, inner) };
    case "available":
      return { kind: "available", expression: inner(condition.expression) };
    case "given":
      return condition;
  }
}
