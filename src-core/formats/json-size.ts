import { InputError } from '../input-error';
import { LIMITS } from '../limits';
import { formatNumber } from '../text';
import { faultAt, lineAt } from './lines';

/** The largest project allowed has about 1,200,000 values. */
const MAX_VALUES = 1_300_000;
const MAX_DEPTH = 64;

/** Call this before `JSON.parse`, which can need gigabytes of memory for 20 MB of brackets. */
export function checkJsonSize(text: string): void {
  let values = 0;
  let depth = 0;
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (character === '"') {
      for (at++; at < text.length && text[at] !== '"'; at++) if (text[at] === '\\') at++;
    } else if (character === '[' || character === '{') {
      values++;
      if (++depth > MAX_DEPTH)
        throw faultAt(lineAt(text, at), `The JSON is nested more than ${MAX_DEPTH} deep, the limit.`);
    } else if (character === ']' || character === '}') depth--;
    else if (character === ',') values++;
    if (values > MAX_VALUES) {
      const [activities, arcs] = [LIMITS.activities, LIMITS.arcs].map(formatNumber);
      throw new InputError(
        `The JSON holds more than any project within the limits of ${activities} activities, ${arcs} arcs and ${LIMITS.resources} resources.`,
      );
    }
  }
}
