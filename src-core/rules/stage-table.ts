import type { Project } from '../project/model';
import { idsOf } from '../project/project';
import { timeInUnits } from '../project/ticks';
import { finishOf } from '../schedule/schedule';
import type { Direction, Stage } from '../sgs/stage';
import { formatExact } from '../text';
import { runPass, startsOf } from './pass';
import { requirePass } from './pass-name';

/** A row in the form of the chapter's Tables 1 and 2, in the file's unit. Outside scripts read these fields from `trace --json`. */
export interface StageRow {
  readonly stage: number;
  readonly time: number | null;
  readonly eligible: readonly string[];
  readonly chosen: string | null;
  readonly start: number | null;
  readonly finish: number | null;
  /** Only in a backward or bidirectional pass: whether `time` and `placed` count back from the end. */
  readonly fromEnd?: boolean;
  /** In such a pass, where the stage put the activity. `start` and `finish` are those after the move or the join. */
  readonly placed?: { readonly start: number; readonly finish: number } | null;
}

export function stageRow(project: Project, event: Stage): StageRow {
  const { stage, eligible, placement } = event;
  return {
    stage,
    time: event.scheme === 'parallel' ? timeInUnits(project, event.time) : null,
    eligible: idsOf(project, eligible),
    chosen: placement ? project.activities[placement.choice.activity].id : null,
    start: placement && timeInUnits(project, placement.start),
    finish: placement && timeInUnits(project, placement.finish),
  };
}

/** The rows of a whole run. Those of a forward pass come as its stages are made. */
export function* rowsOfRun(project: Project, stages: Iterable<Stage>, direction?: Direction): Generator<StageRow> {
  if (!direction) {
    for (const stage of stages) yield stageRow(project, stage);
    return;
  }
  const all = [...stages];
  const starts = startsOf(project, all);
  for (const stage of all) {
    const { fromEnd = false, placement } = stage;
    const row = { ...stageRow(project, stage), fromEnd, placed: null };
    if (!placement) {
      yield row;
      continue;
    }
    const { activity } = placement.choice;
    const [start, finish, near, far] = [
      starts[activity],
      finishOf(project, starts, activity),
      placement.start,
      placement.finish,
    ].map((time) => timeInUnits(project, time));
    yield { ...row, start, finish, placed: fromEnd ? { start: far, finish: near } : { start: near, finish: far } };
  }
}

/** A time in the file's unit: "4", or "T−4" if it counts back from the end T. */
export function timeLabel(time: number, fromEnd?: boolean, minus = '−'): string {
  if (!fromEnd) return formatExact(time);
  return time === 0 ? 'T' : `T${minus}${formatExact(time)}`;
}

/** "T-7 to T-4", in plain text. */
export const placedLabel = ({ placed, fromEnd }: StageRow) =>
  placed ? [placed.start, placed.finish].map((time) => timeLabel(time, fromEnd, '-')).join(' to ') : '';

/** The stage table of a single pass, such as `parallel:LFT`. */
export function trace(project: Project, method: string, seed?: number): StageRow[] {
  const pass = requirePass(method);
  return [...rowsOfRun(project, runPass(project, { ...pass, seed }), pass.direction)];
}
