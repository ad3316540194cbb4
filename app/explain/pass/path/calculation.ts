import { chip, type Sentence, say, strong } from '@app/charts/prose/sentence';
import { sumOf } from '@core/numbers';
import type { Calculation, Operand, Term } from '@core/project/path-events';
import { counted, FIELDS, type PathFrame, type Quantity, shiftOf, written } from './frame';

const MAX_TERMS = 4;

/** A term in symbols and in numbers. From day 1, a finish and the start that follows it are 1 apart, so it may gain ± 1. */
function writeTerm(frame: PathFrame, { operands }: Term, result: Quantity): { symbols: Sentence; numbers: string } {
  const signed = (value: number) => `\u00a0${value < 0 ? '−' : '+'}\u00a0`;
  const parts = operands.map((operand, place) => {
    const value = counted(frame, operand.quantity, operand.value);
    if (operand.quantity === 'lag') {
      const lag = signed(operand.sign * value) + written(Math.abs(value));
      return { symbols: [lag], numbers: lag };
    }
    const sign = place > 0 ? signed(operand.sign) : '';
    return { symbols: [sign, ...symbolOf(frame, operand)], numbers: sign + written(value) };
  });
  const correction = shiftOf(frame, result) - sumOf(operands, ({ sign, quantity }) => sign * shiftOf(frame, quantity));
  const tail = correction ? `${signed(correction)}1` : '';
  return {
    symbols: [...parts.flatMap(({ symbols }) => symbols), tail],
    numbers: parts.map(({ numbers }) => numbers).join('') + tail,
  };
}

/** The current activity's own numbers go without its id. */
function symbolOf(frame: PathFrame, { quantity, activity, value }: Operand): Sentence {
  if (quantity === 'release') return ['release'];
  if (quantity === 'length') return ['T'];
  if (quantity === 'projectStart' || quantity === 'lag') return [written(counted(frame, quantity, value))];
  const { symbol } = FIELDS[quantity];
  return activity === undefined || activity === frame.activity ? [symbol] : [`${symbol}\u00a0of\u00a0`, chip(activity)];
}

/** Such as "max{EF of A, ES of B + 1} = max{3, 4 + 1} = 5". Of many terms, those nearest to the result are written. */
export function writeCalculation(
  frame: PathFrame,
  { terms, value }: Calculation,
  operator: 'max' | 'min',
  result: Quantity,
): Sentence {
  const gap = (term: Term) => Math.abs(term.value - value);
  const nearest = terms.length > MAX_TERMS ? terms.toSorted((a, b) => gap(a) - gap(b)).slice(0, MAX_TERMS - 1) : terms;
  const shown = nearest.map((term) => writeTerm(frame, term, result));
  const rest = terms.length - shown.length;
  const set = (items: Sentence[], more: string): Sentence => {
    const list = items.flatMap((item, place) => (place ? [', ', ...item] : item));
    return terms.length > 1 ? say`${operator}{${list}${rest ? more : ''}}` : list;
  };
  const answer = written(counted(frame, result, value));
  const forms = [
    set(
      shown.map(({ symbols }) => symbols),
      `, … ${rest} more`,
    ),
    set(
      shown.map(({ numbers }) => [numbers]),
      ', …',
    ),
  ].filter((form) => form.join('') !== answer);
  return [...forms.flatMap((form) => [...form, ' = ']), strong(answer)];
}
