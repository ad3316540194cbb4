import { best } from './best/best';
import { branchAndBound } from './branch-and-bound/method';
import { exact } from './exact/exact';
import { genetic, selfAdapting } from './genetic/genetic';
import { LOCAL_SEARCHES } from './local/local-search';
import type { MethodKind } from './method';
import { convex } from './multi-pass/convex';
import { forwardBackward } from './multi-pass/forward-backward';
import { multiRule } from './multi-pass/multi-rule';
import { blocks } from './other/blocks';
import { disjunctiveArcs } from './other/disjunctive-arcs';
import { lcba } from './other/lcba';
import { clauseLearning } from './proof/method';
import { ADAPTIVE_KINDS } from './sampling/adaptive';
import { SAMPLING_KINDS } from './sampling/sampling';

/** Every method but the single passes. A new one is one more entry. */
export const METHOD_KINDS: readonly MethodKind[] = [
  multiRule,
  convex,
  forwardBackward,
  ...SAMPLING_KINDS,
  ...ADAPTIVE_KINDS,
  lcba,
  disjunctiveArcs,
  blocks,
  genetic,
  selfAdapting,
  ...LOCAL_SEARCHES,
  exact,
  clauseLearning,
  branchAndBound,
  best,
];
