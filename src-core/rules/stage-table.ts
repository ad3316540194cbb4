import type { Project } from '../project/model';
import { idsOf } from '../project/project';
import type { Stage } from '../sgs/stage';
import { runPass } from './pass';
import { requirePass } from './pass-name';

/** A row in the form of the chapter's Tables 1 and 2. Outside scripts read these fields from `trace --json`. */
export interface StageRow {
  readonly stage: number;
  readonly time: number | null;
  readonly eligible: readonly string[];
  readonly chosen: string | null;
  readonly start: number | null;
  readonly finish: number | null;
}

export function stageRow(project: Project, event: Stage): StageRow {
  const { stage, eligible, placement } = event;
  return {
    stage,
    time: event.scheme === 'parallel' ? event.time : null,
    eligible: idsOf(project, eligible),
    chosen: placement ? project.activities[placement.choice.activity].id : null,
    start: placement?.start ?? null,
    finish: placement?.finish ?? null,
  };
}

/** The stage table of a single pass, such as `parallel:LFT`. */
export function trace(project: Project, method: string, seed?: number): StageRow[] {
  return Array.from(runPass(project, { ...requirePass(method), seed }), (stage) => stageRow(project, stage));
}
