import { indicators } from '../../project/indicators';
import type { Project } from '../../project/model';
import { plural } from '../../text';
import { LINK_FEATURES, type MethodKind } from '../method';
import type { Search } from '../search';
import { type Phase, sample } from './sample';
import type { SamplingSettings } from './sampler';

// Our own thresholds.
const HIGH_RESOURCE_FACTOR = 0.8;
const LOW_RESOURCE_FACTOR = 0.4;
const LOW_RESOURCE_STRENGTH = 0.25;
const LARGE_PROJECT = 100;
const SMALL_PROJECT = 40;
const FEW_PASSES = 20;

const SERIAL_LFT: SamplingSettings = { scheme: 'serial', rule: 'LFT', sampling: { scheme: 'rbrs', alpha: 1 } };
const SERIAL_LST: SamplingSettings = { scheme: 'serial', rule: 'LST', sampling: { scheme: 'mrbrs', alpha: 1 } };
const SHARP_SERIAL_LST: SamplingSettings = { scheme: 'serial', rule: 'LST', sampling: { scheme: 'rbrs', alpha: 2 } };
const SHARP_PARALLEL_LFT: SamplingSettings = {
  scheme: 'parallel',
  rule: 'LFT',
  sampling: { scheme: 'mrbrs', alpha: 2 },
};
const PARALLEL_WCS: SamplingSettings = { scheme: 'parallel', rule: 'WCS', sampling: { scheme: 'rbrs', alpha: 1 } };

/** One pass of the rule without sampling, then sampled passes until `passes` are made in total. */
function ruleThenDraws({ scheme, rule, sampling }: SamplingSettings, why: string, passes?: number): Phase[] {
  return [
    { scheme, rule, passes: 1, reason: `${why} The rule alone goes first.` },
    { scheme, rule, sampling, passes: passes && passes - 1, reason: why },
  ];
}

function kolischDrexlPhases(project: Project): Phase[] {
  const { resourceFactor } = indicators(project);
  const size = plural(project.activities.length, 'activity', 'activities');
  const factor = `resource factor ${resourceFactor.toFixed(2)}`;
  if (project.activities.length >= LARGE_PROJECT) {
    return ruleThenDraws(PARALLEL_WCS, `With ${size} the project is large, which suits the parallel scheme.`);
  }
  if (resourceFactor > HIGH_RESOURCE_FACTOR && project.activities.length > SMALL_PROJECT) {
    return ruleThenDraws(PARALLEL_WCS, `With ${size}, the high ${factor} suits the parallel scheme.`);
  }
  return [
    ...ruleThenDraws(
      PARALLEL_WCS,
      `For the first ${FEW_PASSES} passes the parallel scheme is the better bet.`,
      FEW_PASSES,
    ),
    ...ruleThenDraws(
      SERIAL_LFT,
      `With ${size} and ${factor}, the serial scheme’s wider choice pays after ${FEW_PASSES} passes.`,
    ),
  ];
}

function schirmerPhases(project: Project): Phase[] {
  const { resourceFactor, resourceStrength } = indicators(project);
  const small = project.activities.length <= SMALL_PROJECT;
  const figures = `(resource factor ${resourceFactor.toFixed(2)}, strength ${resourceStrength.toFixed(2)})`;
  const serial = small ? SERIAL_LST : SHARP_SERIAL_LST;
  const parallel = small ? PARALLEL_WCS : SHARP_PARALLEL_LFT;
  const bias = small ? 'A small project needs a mild bias.' : 'A larger project needs a strong bias.';
  if (resourceFactor < LOW_RESOURCE_FACTOR) {
    return ruleThenDraws(serial, `Activities share few resources ${figures}, so waiting can pay. ${bias}`);
  }
  if (resourceStrength < LOW_RESOURCE_STRENGTH) {
    return ruleThenDraws(parallel, `Resources are scarce ${figures}, so none should stand idle. ${bias}`);
  }
  if (project.activities.length >= LARGE_PROJECT || (resourceFactor > HIGH_RESOURCE_FACTOR && !small)) {
    return ruleThenDraws(parallel, `Many activities compete ${figures}, which favours dense schedules. ${bias}`);
  }
  return ruleThenDraws(serial, `Resources are not scarce ${figures}, so waiting can pay. ${bias}`);
}

/** Passes are not cut off under justification, because it may turn a poor schedule into the best. */
const adapt = (search: Search, plan: (project: Project) => Phase[]) =>
  sample(search, plan(search.project), !search.justifies);

const kolischDrexl: MethodKind = {
  prefix: 'adaptive:kolisch-drexl',
  title: 'Adaptive (Kolisch & Drexl style)',
  family: 'sampling',
  supports: LINK_FEATURES,
  about:
    'In the style of Kolisch & Drexl: chooses serial LFT or parallel WCS from the project’s size, its resource factor and the passes made; the thresholds are ours. The rule goes first, then regret-based sampling. A pass is cut off once it cannot beat the best.',
  run: (search) => adapt(search, kolischDrexlPhases),
};

const schirmer: MethodKind = {
  prefix: 'adaptive:schirmer',
  title: 'Adaptive (Schirmer style)',
  family: 'sampling',
  supports: LINK_FEATURES,
  about:
    'In the style of Schirmer: puts the project in a class by its size and how scarce its resources are, and takes that class’s scheme, rule and sampling; the classes are ours. A pass is cut off once it cannot beat the best.',
  run: (search) => adapt(search, schirmerPhases),
};

export const ADAPTIVE_KINDS: readonly MethodKind[] = [kolischDrexl, schirmer];

/** What `kind` will do on `project`, if it is adaptive. */
export function adaptivePhases(kind: MethodKind, project: Project): Phase[] | undefined {
  if (kind === kolischDrexl) return kolischDrexlPhases(project);
  return kind === schirmer ? schirmerPhases(project) : undefined;
}
