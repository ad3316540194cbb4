import { designLevels, recogniseSet } from './published';
import type { StudyInstance } from './study';

export const FACTORS = {
  resourceStrength: 'Resource strength',
  resourceFactor: 'Resource factor',
  networkComplexity: 'Network complexity',
} as const;

export interface Level {
  readonly label: string;
  /** Indexes into the values. */
  readonly members: ReadonlySet<number>;
}

const MAX_LEVELS = 5;
const BINS = 4;
/** Neighbouring values belong to different clusters if their gap exceeds this share of the whole range. */
const LEVEL_GAP = 0.1;

/** Groups values into levels: one per value if there are few, else one per cluster if they cluster, else quartiles. */
export function levelsOf(values: readonly number[]): Level[] {
  const rounded = values.map((value) => Number(value.toFixed(2)));
  const sorted = rounded.toSorted((a, b) => a - b);
  const distinct = [...new Set(sorted)];
  const span = distinct[distinct.length - 1] - distinct[0];
  const clusters = distinct.filter((value, place) => place === 0 || value - distinct[place - 1] > LEVEL_GAP * span);
  const quartiles = new Set(Array.from({ length: BINS }, (_, bin) => sorted[Math.floor((bin * sorted.length) / BINS)]));
  const between = (starts: readonly number[]) =>
    starts.map((start, place) => distinct.filter((value) => value >= start && value < (starts[place + 1] ?? Infinity)));
  const isClustered =
    clusters.length <= MAX_LEVELS &&
    between(clusters).every((group) => group[group.length - 1] - group[0] <= span / BINS);
  return between(distinct.length <= MAX_LEVELS ? distinct : isClustered ? clusters : [...quartiles]).map((group) => {
    const [low, high] = [group[0], group[group.length - 1]];
    return {
      label: low === high ? low.toFixed(2) : `${low.toFixed(2)}–${high.toFixed(2)}`,
      members: new Set(rounded.flatMap((value, index) => (value >= low && value <= high ? index : []))),
    };
  });
}

/** A PSPLIB set is split by the levels of its design, any other by the measured indicators. */
export function factorLevels(instances: readonly StudyInstance[]) {
  const set = recogniseSet(instances);
  const values = set ? instances.map((instance) => designLevels(set, instance)) : instances;
  return (Object.keys(FACTORS) as (keyof typeof FACTORS)[]).map((factor) => ({
    title: FACTORS[factor],
    levels: levelsOf(values.map((each) => each[factor])),
  }));
}
