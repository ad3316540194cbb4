import { countSchema, linkStore } from '@app/project/links/linked-stores';
import { useProjectStore } from '@app/project/store';
import type { BufferRule } from '@core/risk/buffers';
import type { Distribution } from '@core/risk/distributions';
import { DEFAULT_POLICY, MAX_REPLICATIONS } from '@core/risk/settings';
import * as v from 'valibot';
import { create } from 'zustand';

export const RISK_TABS = {
  rolls: 'Rolls',
  answers: 'Four answers',
  deadline: 'Deadline',
  activities: 'Activities',
  policies: 'Policies',
  chain: 'Critical chain',
} as const;

export const MAX_DEADLINE = 1e12;

export type RiskTab = keyof typeof RISK_TABS;

export const MAX_COMPARED = 6;

export interface RiskState {
  readonly tab: RiskTab;
  /** The policy, as the command line names it. */
  readonly method: string;
  /** Without one, the project's default is used. */
  readonly distribution?: Distribution;
  readonly seed: number;
  /** How many replications are wanted. The runner makes those that are missing. */
  readonly replications: number;
  /** The replication in the Gantt chart, from 0. Without one, it is the latest. */
  readonly shown?: number;
  /** In the file's unit. */
  readonly deadline?: number;
  /** The id of the selected activity. */
  readonly activity?: string;
  /** The page of rows in the chart of bands, and in that of the critical chain. */
  readonly bandPage?: number;
  readonly chainPage?: number;
  readonly bufferRule?: BufferRule;
  /** The policies to compare with `method`. Without any, a few usual ones are. */
  readonly compared?: readonly string[];
  /** The policy that a search found, the one that it began from, and how many lists it tried. */
  readonly found?: { readonly method: string; readonly from: string; readonly tried: number };
  /** Whether PERT's curve and the one without resources stand beside the deadline's. */
  readonly allCurves: boolean;
  /** Whether a slide shows PERT's working instead of the four answers. */
  readonly working: boolean;
}

export const useRisk = create<RiskState>(() => ({
  tab: 'rolls',
  method: DEFAULT_POLICY,
  seed: 1,
  replications: 0,
  allCurves: true,
  working: false,
}));

declare module '@app/project/links/linked-stores' {
  interface LinkFields {
    risk: RiskState;
  }
}

// Listed here too, to keep the distributions' code out of the first screen.
const DISTRIBUTIONS: Distribution[] = ['pert', 'triangular', 'u1', 'u2', 'exp', 'b1', 'b2'];

linkStore('risk', useRisk, {
  tab: v.picklist(Object.keys(RISK_TABS) as RiskTab[]),
  method: v.string(),
  distribution: v.picklist(DISTRIBUTIONS),
  seed: countSchema,
  replications: v.pipe(countSchema, v.maxValue(MAX_REPLICATIONS)),
  shown: countSchema,
  activity: v.string(),
  bandPage: countSchema,
  chainPage: countSchema,
  bufferRule: v.picklist(['half-length', 'root-square']),
  compared: v.pipe(v.array(v.string()), v.maxLength(MAX_COMPARED)),
  found: v.object({ method: v.string(), from: v.string(), tried: countSchema }),
  deadline: v.pipe(v.number(), v.minValue(0), v.maxValue(MAX_DEADLINE)),
  allCurves: v.boolean(),
  working: v.boolean(),
});

// Another project starts afresh. A list names the activities of the project that it was made for.
useProjectStore.subscribe(({ opened }, before) => {
  if (opened === before.opened) return;
  useRisk.setState(({ method }) => ({
    method: /^(parallel-)?list:/i.test(method) ? DEFAULT_POLICY : method,
    distribution: undefined,
    replications: 0,
    shown: undefined,
    deadline: undefined,
    activity: undefined,
    bandPage: undefined,
    chainPage: undefined,
    found: undefined,
  }));
});
