import type { Drawing } from '../drawing';
import type { Mark } from '../mark';
import type { NetworkGeometry } from './geometry';
import type { NodeStyle } from './node-style';

/** Draws a network's nodes in another way than as circles, and chooses the arcs that stand out. */
export interface Painter {
  /** From the richest to the plainest. A new list lays the network out anew. */
  readonly styles: readonly NodeStyle[];
  /** A node is drawn again only when this changes. */
  readonly stateOf: (node: number) => string;
  readonly nodeMarks: (geometry: NetworkGeometry, node: number) => Mark[];
  readonly arcMarks: (geometry: NetworkGeometry) => Mark[];
  /** The whole network with its key, for an export. */
  readonly drawing: (geometry: NetworkGeometry) => Drawing;
}
