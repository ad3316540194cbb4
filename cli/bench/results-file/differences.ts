import { defaultLabel, seedsText } from '@core/study/provenance';
import { listWords, shorten } from '@core/text';
import { isSkipped } from '../../skipped';
import { type BenchMethod, instanceNames } from '../setup';
import type { Header } from './format';

/** A module is known by its checksum, wherever it lies. */
const settingsOf = (method: BenchMethod) => defaultLabel(method.checksum ? { ...method, method: 'module' } : method);

const FIELDS: Record<string, (header: Header) => string> = {
  version: ({ setup }) => setup.version,
  'list of methods': ({ setup }) => setup.methods.map(({ label }) => label).join(', '),
  '--schedules': ({ setup }) => setup.schedules.join(','),
  '--seconds': ({ setup }) => setup.seconds.join(','),
  '--seed': ({ setup }) => seedsText(setup.seeds),
};

function methodDifferences(own: Header, other: Header): string[] {
  return own.setup.methods.flatMap((method) => {
    const namesake = other.setup.methods.find(({ label }) => label === method.label);
    if (!namesake) return [];
    if (settingsOf(method) !== settingsOf(namesake)) {
      return `Its ${method.label} is ${defaultLabel(method)}, not ${defaultLabel(namesake)}.`;
    }
    return method.checksum === namesake.checksum ? [] : `Its module ${method.method} had another text.`;
  });
}

/** Folders do not count, because a cluster's nodes may each have their own copy. */
function instanceDifferences(own: Header, other: Header): string[] {
  const [names, otherNames] = [own, other].map(({ setup }) => instanceNames(setup.files));
  const notIn = (some: string[], all: Set<string>) => some.filter((name) => !all.has(name));
  const say = (opening: string, some: string[]) => (some.length > 0 ? [`${opening} ${listWords(some, 5)}.`] : []);
  if (JSON.stringify(names) !== JSON.stringify(otherNames)) {
    const sentences = [
      ...say('It also has', notIn(names, new Set(otherNames))),
      ...say('It lacks', notIn(otherNames, new Set(names))),
    ];
    return sentences.length > 0 ? sentences : ['It has the instances in another order or number.'];
  }
  const [sums, otherSums] = [own, other].map(({ instances }) =>
    instances.map((instance) => (isSkipped(instance) ? undefined : instance.checksum)),
  );
  return say(
    'It has other data for',
    names.filter((_, place) => sums[place] !== otherSums[place]),
  );
}

/** Sentences on how the set-up of `own` differs from `other`. There are none if their results may be mixed. */
export function differences(own: Header, other: Header): string[] {
  const show = (text: string) => shorten(text, 200) || 'none';
  return [
    ...Object.entries(FIELDS).flatMap(([name, text]) =>
      text(own) === text(other) ? [] : `Its ${name} is ${show(text(own))}, not ${show(text(other))}.`,
    ),
    ...methodDifferences(own, other),
    ...instanceDifferences(own, other),
  ];
}
