import { exact } from './exact/exact';
import type { MethodKind } from './method';

/** Every method but the single passes. A new one is one more entry. */
export const METHOD_KINDS: readonly MethodKind[] = [exact];
