import { pickByKey } from '../../kernel/picker';
import { schemeDecoder } from '../scheme-decoder';
import { crossByPlace, type GeneticRepresentationKind } from './genetic-operators';

/** One key in [0, 1] per activity. A swap names two activities; a redraw names one, and its new key. */
export const randomKey: GeneticRepresentationKind<Float64Array> = {
  id: 'random-key',
  title: 'Random key',
  about:
    'One number between 0 and 1 for each activity. Either scheme reads them as priorities, and takes the eligible activity with the highest key.',
  operators: { swap: 'Swap two keys', redraw: 'Redraw a key' },
  takesScheme: true,
  open(search, scheme) {
    const { project, random } = search;
    const count = project.activities.length;
    const decoder = schemeDecoder(project, scheme);
    const id = (activity: number) => project.activities[activity].id;
    const text = (key: number) => key.toFixed(2);
    return {
      create: () => new Float64Array(count).map(() => random.fraction()),
      clone: (keys) => keys.slice(),
      evaluate(keys) {
        const makespan = decoder.decode((state) => pickByKey(state, keys, -1));
        return search.record(decoder.starts, makespan);
      },
      starts: decoder.starts,
      randomMove(_, operator) {
        const first = random.below(count);
        if (operator === 'redraw') return { operator, first, second: random.fraction() };
        return count > 1 ? { operator, first, second: (first + random.between(1, count - 1)) % count } : undefined;
      },
      /** Redrawing has infinitely many neighbours, so this yields one random redraw for each activity. */
      *moves(_, operator) {
        for (let first = 0; first < count; first++) {
          if (operator === 'redraw') yield { operator, first, second: random.fraction() };
          else for (let second = first + 1; second < count; second++) yield { operator, first, second };
        }
      },
      apply(keys, move) {
        const { operator, first, second } = move;
        const old = keys[first];
        if (operator === 'redraw') {
          keys[first] = second;
          return { operator, first, second: old };
        }
        keys[first] = keys[second];
        keys[second] = old;
        return move;
      },
      tabuKey: (_, { operator, first, second }) =>
        operator === 'redraw' ? first : (Math.min(first, second) + 1) * count + Math.max(first, second),
      describeTabu: (key) =>
        key < count
          ? `changing the key of ${id(key)}`
          : `swapping the keys of ${id(Math.floor(key / count) - 1)} and ${id(key % count)}`,
      describe: (keys, { operator, first, second }) =>
        operator === 'redraw'
          ? `change the key of ${id(first)} from ${text(keys[first])} to ${text(second)}`
          : `swap the keys of ${id(first)} and ${id(second)}`,
      genes: (keys) => Array.from(keys, (key, activity) => ({ activity, text: text(key) })),
      cross: crossByPlace,
      mutate(keys, rate) {
        for (let j = 0; j < count; j++) if (random.fraction() < rate) keys[j] = random.fraction();
      },
    };
  },
};
