import { capitalise } from '@core/text';

/** A sentence as data, so that the page, a test and an export can each set it their own way. */
export type Sentence = readonly Phrase[];

export type Phrase = string | { readonly activity: number } | { readonly strong: string } | { readonly symbol: string };

export const chip = (activity: number): Phrase => ({ activity });
export const strong = (text: string | number): Phrase => ({ strong: String(text) });
export const symbol = (notation: string): Phrase => ({ symbol: notation });

export function say(texts: TemplateStringsArray, ...inserts: (Phrase | Sentence | number)[]): Sentence {
  return texts.flatMap((text, place) => {
    const insert = inserts[place] ?? [];
    return [text, typeof insert === 'number' ? String(insert) : insert].flat();
  });
}

/** "a, b and c". */
export function joinWithAnd(items: readonly Sentence[]): Sentence {
  return items.flatMap((item, place) => [place === 0 ? '' : place < items.length - 1 ? ', ' : ' and ', ...item]);
}

export function chips(activities: readonly number[], most = 5): Sentence {
  const shown = activities.length > most ? activities.slice(0, most - 1) : activities;
  const rest = activities.length > most ? [say`${activities.length - shown.length} others`] : [];
  return joinWithAnd([...shown.map((activity) => [chip(activity)]), ...rest]);
}

/** "activity 1" or "activities 1 and 2". In plain text, the word keeps an id from being read as a quantity. */
export function named(activities: number | readonly number[], most = 5): Sentence {
  const list = [activities].flat();
  return [list.length === 1 ? 'activity ' : 'activities ', ...chips(list, most)];
}

/** `named`, to open a sentence. */
export function Named(activities: number | readonly number[], most = 5): Sentence {
  const [word, ...rest] = named(activities, most);
  return [capitalise(String(word)), ...rest];
}

/** Sentences one after another. Empty ones leave no gap. */
export function paragraph(...sentences: Sentence[]): Sentence {
  return sentences
    .filter(({ length }) => length > 0)
    .flatMap((sentence, place) => (place ? [' ', ...sentence] : sentence));
}

export function plainText(sentence: Sentence, idOf: (activity: number) => string): string {
  return sentence
    .map((phrase) => {
      if (typeof phrase === 'string') return phrase;
      if ('activity' in phrase) return idOf(phrase.activity);
      return 'strong' in phrase ? phrase.strong : phrase.symbol;
    })
    .join('');
}
