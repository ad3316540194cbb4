import type { Insight, MethodKind } from '@core/search/method';
import { type ComponentType, lazy } from 'react';
import type { MechanismProps } from './mechanism';

type Mechanism = ComponentType<MechanismProps>;

/** A method yields only its own kind of insight, which the types cannot know. */
function onDemand<Shown extends Insight>(load: () => Promise<ComponentType<MechanismProps<Shown>>>): Mechanism {
  return lazy(async () => ({ default: (await load()) as Mechanism }));
}

/** By a method's prefix, or else by its family. */
const MECHANISMS: Readonly<Record<string, Mechanism | undefined>> = {
  sampling: onDemand(async () => (await import('./sampling/SamplingMechanism')).SamplingMechanism),
  genetic: onDemand(async () => (await import('./genetic/GeneticMechanism')).GeneticMechanism),
  'local-search': onDemand(async () => (await import('./local/LocalSearch')).LocalSearch),
};

export const mechanismOf = ({ prefix, family }: MethodKind) => MECHANISMS[prefix] ?? MECHANISMS[family];
