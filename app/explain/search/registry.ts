import type { IterationReport, MethodKind } from '@core/search/method';
import { type ComponentType, lazy } from 'react';
import type { MechanismProps } from './mechanism';

type Mechanism = ComponentType<MechanismProps>;

/** Loads a component on first use. The cast is safe because each method yields only its own kind of report. */
function onDemand<Shown extends IterationReport>(load: () => Promise<ComponentType<MechanismProps<Shown>>>): Mechanism {
  return lazy(async () => ({ default: (await load()) as Mechanism }));
}

/** The component that shows each method at work, keyed by the method's prefix or else by its family. */
const MECHANISMS: Readonly<Record<string, Mechanism | undefined>> = {
  'multi-rule': onDemand(async () => (await import('./multi-rule/MultiRule')).MultiRule),
  convex: onDemand(async () => (await import('./convex/Convex')).Convex),
  fb: onDemand(async () => (await import('./forward-backward/ForwardBackward')).ForwardBackward),
  lcba: onDemand(async () => (await import('./lcba/Lcba')).Lcba),
  'disjunctive-arcs': onDemand(async () => (await import('./disjunctive-arcs/DisjunctiveArcs')).DisjunctiveArcs),
  blocks: onDemand(async () => (await import('./blocks/Blocks')).Blocks),
  best: onDemand(async () => (await import('./best/BestMechanism')).BestMechanism),
  exact: onDemand(async () => (await import('./exact/ExactMechanism')).ExactMechanism),
  'branch-and-bound': onDemand(async () => (await import('./tree/Tree')).Tree),
  'clause-learning': onDemand(async () => (await import('./proof/SolverSteps')).SolverSteps),
  sampling: onDemand(async () => (await import('./sampling/SamplingMechanism')).SamplingMechanism),
  genetic: onDemand(async () => (await import('./genetic/GeneticMechanism')).GeneticMechanism),
  'local-search': onDemand(async () => (await import('./local/LocalSearch')).LocalSearch),
};

export const mechanismOf = ({ prefix, family }: MethodKind) => MECHANISMS[prefix] ?? MECHANISMS[family];
