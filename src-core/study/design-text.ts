import { InputError } from '../input-error';
import { listWords, quote } from '../text';
import { CHAPTER_STUDY, checkDesign, type Design } from './design';

const FIELDS = {
  activities: 'activities',
  nc: 'networkComplexity',
  rf: 'resourceFactor',
  rs: 'resourceStrength',
  replications: 'replications',
  seed: 'seed',
} as const satisfies Record<string, keyof Design>;

/** As `bench --generate` takes it: "activities=30 nc=1.5,1.8 rf=0.5 rs=0.2 replications=5 seed=1". */
export const designText = (design: Design) =>
  Object.entries(FIELDS)
    .map(([key, field]) => `${key}=${design[field]}`)
    .join(' ');

/** What `text` leaves out is as in the chapter's study. */
export function readDesign(text: string): Design {
  const given: Record<string, number | number[]> = {};
  for (const word of text.trim().split(/(?<![\s,])\s+/)) {
    const [, key, list] = /^(\w+)=(.*)$/s.exec(word) ?? [];
    const [, field] = Object.entries(FIELDS).find(([known]) => known === key) ?? [];
    if (!field) {
      throw new InputError(`${quote(word)} is no key and value. The keys are ${listWords(Object.keys(FIELDS))}.`);
    }
    if (field in given) throw new InputError(`${key} is given twice.`);
    given[field] = Array.isArray(CHAPTER_STUDY.design[field]) ? levels(key, list) : wholeNumber(key, list);
  }
  const design = { ...CHAPTER_STUDY.design, ...given };
  checkDesign(design);
  return design;
}

function levels(key: string, list: string): number[] {
  const values = list.split(',').map((word) => (word.trim() === '' ? Number.NaN : Number(word)));
  if (values.every(Number.isFinite)) return [...new Set(values)];
  throw new InputError(`${key} is ${quote(list)}, but must be numbers, as in ${key}=0.5,1.`);
}

function wholeNumber(key: string, text: string): number {
  const min = key === 'seed' ? 0 : 1;
  if (/^\d+$/.test(text) && Number.isSafeInteger(Number(text)) && Number(text) >= min) return Number(text);
  throw new InputError(`${key} is ${quote(text)}, but must be a whole number, ${min} or more.`);
}
