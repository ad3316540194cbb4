import { exact } from './exact/exact';
import { genetic, selfAdapting } from './genetic/genetic';
import type { MethodKind } from './method';

/** Every method but the single passes. A new one is one more entry. */
export const METHOD_KINDS: readonly MethodKind[] = [genetic, selfAdapting, exact];
