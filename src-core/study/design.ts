import { InputError } from '../input-error';
import { range } from '../numbers';
import { checkSettings, DEFAULT_SETTINGS, type GeneratorSettings } from '../project/generator/settings';
import { mixSeeds } from '../random';
import { formatNumber, plural } from '../text';
import type { StudyPlan } from './study';

/** A full factorial set of generated projects. */
export interface Design {
  readonly activities: number;
  readonly networkComplexity: readonly number[];
  readonly resourceFactor: readonly number[];
  readonly resourceStrength: readonly number[];
  /** Projects for each combination of levels. */
  readonly replications: number;
  readonly seed: number;
}

const MAX_PROJECTS = 10_000;
const MAX_ACTIVITIES = 1_000_000;

export const designSize = ({ networkComplexity, resourceFactor, resourceStrength, replications }: Design) =>
  networkComplexity.length * resourceFactor.length * resourceStrength.length * replications;

function cellsOf(design: Design): GeneratorSettings[] {
  const { activities, seed } = design;
  return design.networkComplexity.flatMap((networkComplexity) =>
    design.resourceFactor.flatMap((resourceFactor) =>
      design.resourceStrength.map((resourceStrength) => ({
        ...DEFAULT_SETTINGS,
        ...{ activities, networkComplexity, resourceFactor, resourceStrength, seed },
      })),
    ),
  );
}

export function checkDesign(design: Design): void {
  const size = designSize(design);
  if (size > MAX_PROJECTS || size * design.activities > MAX_ACTIVITIES) {
    throw new InputError(
      `The set has ${plural(size, 'project')} of ${plural(design.activities, 'activity', 'activities')}. ` +
        `The limits are ${formatNumber(MAX_PROJECTS)} projects and ${formatNumber(MAX_ACTIVITIES)} activities in all.`,
    );
  }
  for (const cell of cellsOf(design)) checkSettings(cell);
}

/**
 * Replication by replication, so that a study cut short still covers every level. A project depends on its own
 * levels and number alone, and stays the same when the design grows.
 */
export function designProjects(design: Design): { name: string; settings: GeneratorSettings }[] {
  checkDesign(design);
  const cells = cellsOf(design);
  return range(design.replications).flatMap((replication) =>
    cells.map((cell) => {
      const { activities, networkComplexity: nc, resourceFactor: rf, resourceStrength: rs } = cell;
      const levels = [nc, rf, rs].map((level) => Math.round(level * 1e6));
      return {
        name: `n${activities}_nc${nc}_rf${rf}_rs${rs}_${replication + 1}`,
        settings: { ...cell, seed: mixSeeds(design.seed, activities, ...levels, replication) },
      };
    }),
  );
}

/** The comparison of the chapter's section 6, on a set with the levels of PSPLIB's j60. */
export const CHAPTER_STUDY: { readonly design: Design; readonly plan: StudyPlan } = {
  design: {
    activities: 60,
    networkComplexity: [1.5, 1.8, 2.1],
    resourceFactor: [0.25, 0.5, 0.75, 1],
    resourceStrength: [0.2, 0.5, 0.7, 1],
    replications: 9,
    seed: 1,
  },
  plan: {
    methods: [
      'rs:serial',
      'rs:parallel',
      'rbrs:serial:LFT',
      'rbrs:parallel:LFT',
      'rbrs:parallel:WCS',
      'adaptive:kolisch-drexl',
      'adaptive:schirmer',
      'ga:activity-list',
      'ga:self-adapting',
      'ga:random-key',
      'ga:priority-rule',
      'sa:activity-list',
      'ts:schedule-scheme',
    ],
    budgets: [1000],
    seeds: [1],
  },
};
