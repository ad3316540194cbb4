import type { Span } from './formula-error';
import type { NamedFunction, NamedValue } from './vocabulary';

export type Operator = '+' | '-' | '*' | '/' | '^';

export interface Reference {
  readonly kind: 'value';
  readonly named: NamedValue;
  /** A number from 1, or a name. */
  readonly resource?: number | string;
  readonly span: Span;
}

export type Expression =
  | Reference
  | { readonly kind: 'number'; readonly value: number }
  | { readonly kind: 'negation'; readonly operands: readonly [Expression] }
  | { readonly kind: 'operation'; readonly operator: Operator; readonly operands: readonly [Expression, Expression] }
  | { readonly kind: 'call'; readonly named: NamedFunction; readonly operands: readonly Expression[] };

const OPERATIONS: Record<Operator, (a: number, b: number) => number> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  // Dividing by a negative zero must not flip the sign of the infinity.
  '/': (a, b) => a / (b === 0 ? 0 : b),
  '^': (a, b) => (a === 0 ? 0 : a) ** b,
};

/** The relative error that a few operations on binary fractions can build up. */
const ROUNDING_ERROR = 1e-13;

/** With `parts` above 1, a result that is a whole number of 1 / `parts` is kept exact: 0.3 − 0.1 − 0.2 is 0. */
export function evaluate(node: Expression, read: (reference: Reference) => number, parts = 1): number {
  switch (node.kind) {
    case 'number':
      return node.value;
    case 'value':
      return read(node);
    case 'negation':
      return -evaluate(node.operands[0], read, parts);
    case 'operation': {
      const left = evaluate(node.operands[0], read, parts);
      const result = OPERATIONS[node.operator](left, evaluate(node.operands[1], read, parts));
      if (parts === 1) return result;
      const exact = Math.round(result * parts) / parts;
      const size = Math.max(Math.abs(result), '+-'.includes(node.operator) ? Math.abs(left) : 0);
      return Math.abs(exact - result) <= ROUNDING_ERROR * size ? exact : result;
    }
    case 'call':
      return node.named.apply(...node.operands.map((operand) => evaluate(operand, read, parts)));
  }
}

export function referencesIn(node: Expression): Reference[] {
  if (node.kind === 'value') return [node];
  return node.kind === 'number' ? [] : node.operands.flatMap(referencesIn);
}

const PRECEDENCE = { '+': 1, '-': 1, '*': 2, '/': 2, negation: 3, '^': 4, atom: 5 };

function formatReference({ named, resource }: Reference): string {
  if (resource === undefined) return named.name;
  if (typeof resource === 'number' || /^\p{L}[\p{L}\p{N}_]*$/u.test(resource)) return `${named.name}(${resource})`;
  const mark = resource.includes('"') ? "'" : '"';
  return `${named.name}(${mark}${resource}${mark})`;
}

/** Writes an expression with only the parentheses it needs. `typeset` prints − and · for - and *. */
export function formatExpression(root: Expression, { typeset = false, reference = formatReference } = {}): string {
  const sign = (operator: Operator) => (typeset ? operator.replace('-', '−').replace('*', '·') : operator);
  const write = (node: Expression, minPrecedence = 0): string => {
    const within = (precedence: number, text: string) => (precedence < minPrecedence ? `(${text})` : text);
    switch (node.kind) {
      case 'number':
        return String(node.value);
      case 'value':
        return reference(node);
      case 'call':
        return `${node.named.name}(${node.operands.map((operand) => write(operand)).join(', ')})`;
      case 'negation':
        return within(PRECEDENCE.negation, sign('-') + write(node.operands[0], PRECEDENCE.negation));
      case 'operation': {
        const [left, right] = node.operands;
        const precedence = PRECEDENCE[node.operator];
        if (node.operator === '^') {
          return within(precedence, `${write(left, PRECEDENCE.atom)}^${write(right, PRECEDENCE.negation)}`);
        }
        return within(precedence, `${write(left, precedence)} ${sign(node.operator)} ${write(right, precedence + 1)}`);
      }
    }
  };
  return write(root);
}
