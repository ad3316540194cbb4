import { exact } from './exact/exact';
import { genetic, selfAdapting } from './genetic/genetic';
import { LOCAL_SEARCHES } from './local/local-search';
import type { MethodKind } from './method';

/** Every method but the single passes. A new one is one more entry. */
export const METHOD_KINDS: readonly MethodKind[] = [genetic, selfAdapting, ...LOCAL_SEARCHES, exact];
