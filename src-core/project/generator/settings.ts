import { InputError } from '../../input-error';
import { LIMITS } from '../../limits';
import { formatNumber, plural } from '../../text';

export interface GeneratorSettings {
  readonly activities: number;
  /** Arcs per activity, without dummies. None of them is redundant. */
  readonly networkComplexity: number;
  readonly resources: number;
  readonly resourceFactor: number;
  readonly resourceStrength: number;
  readonly minDuration: number;
  readonly maxDuration: number;
  readonly minDemand: number;
  readonly maxDemand: number;
  readonly seed: number;
  /** The share of the arcs that are SS, FF or SF links. */
  readonly typeShare?: number;
  /** The share of the arcs that have a lag. */
  readonly lagShare?: number;
  /** A lead is negative. */
  readonly minLag?: number;
  readonly maxLag?: number;
  /** The share of the activities that have a release time. */
  readonly releaseShare?: number;
  readonly maxRelease?: number;
}

export type FullSettings = Required<GeneratorSettings>;

/** About the middle of PSPLIB's j30 set. */
export const DEFAULT_SETTINGS: FullSettings = {
  activities: 30,
  networkComplexity: 1.5,
  resources: 4,
  resourceFactor: 0.5,
  resourceStrength: 0.3,
  minDuration: 1,
  maxDuration: 10,
  minDemand: 1,
  maxDemand: 10,
  seed: 1,
  typeShare: 0,
  lagShare: 0,
  minLag: -2,
  maxLag: 5,
  releaseShare: 0,
  maxRelease: 20,
};

export interface SettingFault {
  readonly setting: keyof GeneratorSettings;
  readonly message: string;
}

type Bounds = readonly [what: string, min: number, max: number, kind: 'whole number' | 'number'];

const BOUNDS: Readonly<Record<keyof GeneratorSettings, Bounds>> = {
  activities: ['number of activities', 1, LIMITS.activities, 'whole number'],
  networkComplexity: ['network complexity', 0, LIMITS.activities, 'number'],
  resources: ['number of resources', 0, LIMITS.resources, 'whole number'],
  resourceFactor: ['resource factor', 0, 1, 'number'],
  resourceStrength: ['resource strength', 0, 1, 'number'],
  minDuration: ['shortest duration', 1, LIMITS.duration, 'whole number'],
  maxDuration: ['longest duration', 1, LIMITS.duration, 'whole number'],
  minDemand: ['smallest demand', 1, LIMITS.capacity, 'whole number'],
  maxDemand: ['largest demand', 1, LIMITS.capacity, 'whole number'],
  seed: ['seed', 0, Number.MAX_SAFE_INTEGER, 'whole number'],
  typeShare: ['share of SS, FF and SF links', 0, 1, 'number'],
  lagShare: ['share of links with a lag', 0, 1, 'number'],
  minLag: ['smallest lag', -LIMITS.duration, LIMITS.duration, 'whole number'],
  maxLag: ['largest lag', -LIMITS.duration, LIMITS.duration, 'whole number'],
  releaseShare: ['share of activities with a release time', 0, 1, 'number'],
  maxRelease: ['latest release time', 1, LIMITS.duration, 'whole number'],
};

export const arcCountOf = ({ activities, networkComplexity }: GeneratorSettings) =>
  Math.round(activities * networkComplexity);

export function findSettingFault(given: GeneratorSettings): SettingFault | undefined {
  const settings = { ...DEFAULT_SETTINGS, ...given };
  for (const [setting, [what, min, max, kind]] of Object.entries(BOUNDS) as [keyof GeneratorSettings, Bounds][]) {
    const value = settings[setting];
    if (value >= min && value <= max && (kind === 'number' || Number.isInteger(value))) continue;
    const isOpen = setting === 'seed' || setting === 'networkComplexity';
    const span = isOpen && !(value > max) ? `, ${min} or more` : ` from ${formatNumber(min)} to ${formatNumber(max)}`;
    return { setting, message: `The ${what} must be a ${kind}${span}.` };
  }
  for (const [low, high] of [
    ['minDuration', 'maxDuration'],
    ['minDemand', 'maxDemand'],
    ['minLag', 'maxLag'],
  ] as const) {
    if (settings[low] <= settings[high]) continue;
    const message = `The ${BOUNDS[low][0]}, ${settings[low]}, is above the ${BOUNDS[high][0]}, ${settings[high]}.`;
    return { setting: high, message };
  }
  if (settings.lagShare > 0 && settings.minLag === 0 && settings.maxLag === 0)
    return { setting: 'maxLag', message: 'Links with a lag need a range of lags that holds more than 0.' };
  // A triangle always has a redundant arc, and a graph without triangles has at most n²/4 arcs (Mantel's theorem).
  const { activities } = settings;
  const possible = Math.floor(activities ** 2 / 4);
  const max = Math.min(possible, LIMITS.arcs);
  if (arcCountOf(settings) <= max) return undefined;
  const reason = possible > LIMITS.arcs ? `the limit is ${plural(max, 'arc')}` : 'further arcs would be redundant';
  const highest = formatNumber(Math.floor((1000 * max) / activities) / 1000);
  return {
    setting: 'networkComplexity',
    message: `With ${plural(activities, 'activity', 'activities')}, the network complexity can be ${highest} at most: ${reason}.`,
  };
}

export function checkSettings(settings: GeneratorSettings): void {
  const fault = findSettingFault(settings);
  if (fault) throw new InputError(fault.message);
}
