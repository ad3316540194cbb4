import { quote } from '../../text';
import type { Rule } from '../rule';
import { type Expression, formatExpression, type Operator } from './expression';
import { closestName, FormulaError, type Span } from './formula-error';
import { type Token, tokenize } from './tokens';
import { FUNCTIONS, findWord, NAMED_VALUES, type NamedFunction, type NamedValue } from './vocabulary';

export const MAX_CHARACTERS = 500;
export const MAX_DEPTH = 32;

const HEAD = /^\s*(min|max)\s*([(:])/i;

export interface Formula {
  readonly takes: Rule['takes'];
  readonly expression: Expression;
  /** As typed. Spans point into it. */
  readonly source: string;
  /** The formula in normal form, the same however it was typed. */
  readonly id: string;
}

export const isFormula = (name: string) => HEAD.test(name);

/** Reads `min(…)`, `max(…)`, `min:…` or `max:…`. Throws a FormulaError. */
export function parseFormula(source: string): Formula {
  const tooLong = (start: number) =>
    new FormulaError(`A formula may have ${MAX_CHARACTERS} characters at most, once written out in full.`, source, {
      start,
      end: source.length,
    });
  if (source.length > MAX_CHARACTERS) throw tooLong(MAX_CHARACTERS);
  const head = HEAD.exec(source);
  if (!head) {
    const reason = 'Say whether the smallest or the largest value wins: put min(…) or max(…) around the formula.';
    throw new FormulaError(reason, source, { start: 0, end: source.length });
  }
  const takes = head[1].toLowerCase() as Rule['takes'];
  const enclosed = head[2] === '(';
  const parser = new Parser(source, head[0].length - Number(enclosed));
  const expression = enclosed ? parser.enclosed(takes) : parser.bare();
  const id = `${takes}(${formatExpression(expression)})`;
  if (id.length > MAX_CHARACTERS) throw tooLong(source.length - 1);
  return { takes, expression, source, id };
}

/** A recursive descent parser, with one method for each level of operator precedence. */
class Parser {
  private readonly tokens: Token[];
  private place = 0;
  private depth = 0;

  constructor(
    private readonly source: string,
    from: number,
  ) {
    this.tokens = tokenize(source, from);
  }

  bare(): Expression {
    const expression = this.sum();
    if (this.next.kind !== 'end') this.unexpected();
    return expression;
  }

  enclosed(takes: string): Expression {
    const open = this.advance();
    const expression = this.sum();
    if (this.at(',')) {
      this.fail(`The outer ${takes}(…) holds one formula. Write ${takes}(${takes}(a, b)), or 0.5 for a half.`);
    }
    this.close(open);
    if (this.at(')')) this.unexpected();
    if (this.next.kind !== 'end') this.fail(`The whole formula must stand inside ${takes}(…).`);
    return expression;
  }

  private sum(): Expression {
    return this.chain(['+', '-'], () => this.chain(['*', '/'], () => this.signed()));
  }

  private chain(operators: readonly Operator[], operand: () => Expression): Expression {
    let left = operand();
    while (operators.some((operator) => this.at(operator))) {
      const operator = this.advance().text as Operator;
      left = { kind: 'operation', operator, operands: [left, operand()] };
    }
    return left;
  }

  /** Every nested expression is parsed through this method, so the depth limit is checked here. */
  private signed(): Expression {
    if (this.depth++ > MAX_DEPTH) this.fail(`A formula may be nested ${MAX_DEPTH} deep at most.`);
    this.accept('+');
    const expression: Expression = this.accept('-') ? { kind: 'negation', operands: [this.signed()] } : this.power();
    this.depth--;
    return expression;
  }

  private power(): Expression {
    const base = this.atom();
    return this.accept('^') ? { kind: 'operation', operator: '^', operands: [base, this.signed()] } : base;
  }

  private atom(): Expression {
    const token = this.next;
    if (token.kind === 'word') return this.word();
    if (token.kind === 'number') {
      if (!Number.isFinite(Number(token.text))) this.fail('This number is too large.');
      return { kind: 'number', value: Number(this.advance().text) };
    }
    if (!this.accept('(')) {
      this.fail(
        `A number or a name is missing ${token.kind === 'end' ? 'at the end' : `before ${quote(token.text)}`}.`,
      );
    }
    const inner = this.sum();
    this.close(token);
    return inner;
  }

  private word(): Expression {
    let token = this.advance();
    if (this.next.kind === 'word') {
      const joined = `${token.text} ${this.next.text}`;
      if (findWord(joined) || !findWord(token.text)) token = { ...token, text: joined, end: this.advance().end };
    }
    const named = findWord(token.text);
    if (named) return 'apply' in named ? this.call(named, token) : this.reference(named, token);
    const names = [...NAMED_VALUES, ...FUNCTIONS].map(({ name }) => name);
    return this.fail(`There is no name ${quote(token.text)}.`, token, closestName(token.text, names));
  }

  private call(named: NamedFunction, token: Token): Expression {
    const usage = `${named.name} takes ${named.several ? 'two values or more' : 'one value'}, as in ${named.name}(${named.several ? 'slack, 3' : 'slack'}).`;
    const open = this.next;
    if (!this.accept('(')) this.fail(usage, token);
    const operands = [this.sum()];
    while (this.accept(',')) operands.push(this.sum());
    this.close(open);
    if (operands.length > 1 !== named.several) this.fail(usage, token);
    return { kind: 'call', named, operands };
  }

  private reference(named: NamedValue, { start, end }: Span): Expression {
    const open = this.next;
    if (!named.ofResource || !this.accept('(')) return { kind: 'value', named, span: { start, end } };
    const { kind, text } = this.next;
    const resource = kind === 'number' ? Number(text) : text;
    const counts = Number.isSafeInteger(resource) && Number(resource) > 0;
    if (!counts && kind !== 'word' && kind !== 'quoted') {
      this.fail(`Give a resource’s number or name, as in ${named.name}(1) or ${named.name}("Crane crew").`);
    }
    this.advance();
    if (this.next.kind === 'word' || this.next.kind === 'number') {
      this.fail('A resource name of several words needs quotation marks.');
    }
    return { kind: 'value', named, resource, span: { start, end: this.close(open).end } };
  }

  private close(open: Token): Token {
    if (this.next.kind === 'end') this.fail('This parenthesis is never closed.', open);
    return this.at(')') ? this.advance() : this.unexpected();
  }

  private unexpected(): never {
    if (this.at(')')) this.fail('This parenthesis was never opened.');
    if (this.at(',')) this.fail('A comma only parts the values of min and max. Write decimals with a point: 0.5.');
    return this.fail(`An operator such as + or * is missing before ${quote(this.next.text)}.`);
  }

  private get next(): Token {
    return this.tokens[this.place];
  }

  private advance(): Token {
    return this.tokens[this.place++];
  }

  private at(sign: string): boolean {
    return this.next.kind === 'sign' && this.next.text === sign;
  }

  private accept(sign: string): boolean {
    return this.at(sign) && Boolean(this.advance());
  }

  private fail(reason: string, { start, end }: Span = this.next, suggestion?: string): never {
    throw new FormulaError(reason, this.source, { start, end }, suggestion);
  }
}
