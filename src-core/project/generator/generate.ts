import { InputError } from '../../input-error';
import { LIMITS } from '../../limits';
import { range } from '../../numbers';
import { Random } from '../../random';
import { formatNumber } from '../../text';
import { capacitySpans } from '../indicators';
import type { Project } from '../model';
import { createProject } from '../project';
import { randomNetwork } from './network';
import { arcCountOf, checkSettings, DEFAULT_SETTINGS, type GeneratorSettings } from './settings';
import { withTiming } from './timing';

/** Each part draws from its own stream, so that changing one setting leaves the other parts as they were. */
const STREAMS = { network: 1, durations: 2, uses: 3, demands: 4 };

/** A random project in the manner of ProGen (Kolisch, Sprecher & Drexl 1995). The same settings give the same one. */
export function generateProject(wanted: Partial<GeneratorSettings> = {}): Project {
  const settings = { ...DEFAULT_SETTINGS, ...wanted };
  checkSettings(settings);
  const { activities, resources, seed } = settings;
  const network = randomNetwork(activities, arcCountOf(settings), new Random(seed, STREAMS.network));
  const uses = randomUses(settings, new Random(seed, STREAMS.uses));
  const durations = new Random(seed, STREAMS.durations);
  const demands = new Random(seed, STREAMS.demands);
  const plain = network.map((predecessors, j) => ({
    id: String(j + 1),
    duration: durations.between(settings.minDuration, settings.maxDuration),
    demands: range(resources).map(
      (k) => uses[j * resources + k] * demands.between(settings.minDemand, settings.maxDemand),
    ),
    predecessors: predecessors.map((i) => String(i + 1)),
  }));
  const unlimited = createProject({
    name: `Random project of ${activities}, seed ${seed}`,
    resources: range(resources).map((k) => ({ name: `R${k + 1}`, capacity: LIMITS.capacity })),
    activities: withTiming(plain, settings),
  });
  const capacities = capacitiesFor(unlimited, settings.resourceStrength);
  return { ...unlimited, resources: unlimited.resources.map(({ name }, k) => ({ name, capacity: capacities[k] })) };
}

/**
 * A matrix with 1 where an activity (row) uses a resource (column). As far as the resource factor allows, every
 * activity uses a resource and every resource is used.
 */
function randomUses({ activities, resources, resourceFactor }: GeneratorSettings, random: Random): Uint8Array {
  const uses = new Uint8Array(activities * resources);
  if (resources === 0) return uses;
  const [rows, columns] = [random.shuffled(range(activities)), random.shuffled(range(resources))];
  const covering = range(Math.max(activities, resources)).map(
    (place) => rows[place % activities] * resources + columns[place % resources],
  );
  const cells = [...new Set(covering.concat(random.shuffled(range(uses.length))))];
  for (const cell of cells.slice(0, Math.round(resourceFactor * uses.length))) uses[cell] = 1;
  return uses;
}

function capacitiesFor(project: Project, strength: number): number[] {
  return capacitySpans(project).map(({ largestDemand, earlyStartPeak }, k) => {
    const capacity = Math.max(1, largestDemand + Math.round(strength * (earlyStartPeak - largestDemand)));
    if (capacity <= LIMITS.capacity) return capacity;
    throw new InputError(
      `R${k + 1} would need a capacity of ${formatNumber(capacity)}; the limit is ${formatNumber(LIMITS.capacity)}. ` +
        'Lower the demands or the resource strength.',
    );
  });
}
