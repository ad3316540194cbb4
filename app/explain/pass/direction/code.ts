import type { Line } from '../cursor';
import type { Frame } from '../frame';
import type { CodeLine } from '../PseudocodePanel';
import { stageTime } from './words';

type Texts = Partial<Record<Line, string>>;

const FROM_END: Record<'serial' | 'parallel', Texts> = {
  serial: {
    ready: 'latest finish by precedence',
    attempt: 'last time up to there with room',
    fix: 'add j to S_g and fix its start',
  },
  parallel: { clock: 'move the clock t_g back to a start', fix: 'finish j at t_g and update D_g' },
};

const BOTH_SIDES: Texts = { eligible: 'find D_g on both sides', choose: 'choose j on the better side' };

/** A forward scheme's pseudocode, reworded for the stage's side, and with the line that ends the pass. */
export function directedCode(
  { run: { project, pass }, stage, line: current, attempts }: Frame,
  code: CodeLine[],
): CodeLine[] {
  const isBackward = pass.direction === 'backward';
  const texts = { ...((stage?.fromEnd ?? isBackward) && FROM_END[pass.scheme]), ...(!isBackward && BOTH_SIDES) };
  const at = (time = 0) => stageTime(project, time, stage?.fromEnd);
  const results: Texts = {
    clock: at(stage?.scheme === 'parallel' ? stage.time : 0),
    ready: at(stage?.scheme === 'serial' ? stage.ready : 0),
    attempt: current === 'attempt' ? `not ${at(attempts.at(-1)?.start)}` : at(stage?.placement?.start),
    fix: `${pass.scheme === 'parallel' && stage?.fromEnd ? 'starts at ' : ''}${at(stage?.placement?.finish)}`,
  };
  return [
    ...code.map((each) => ({
      ...each,
      text: (each.line && texts[each.line]) ?? each.text,
      result: (each.line && results[each.line]) ?? each.result,
    })),
    { depth: 0, text: isBackward ? 'move the whole schedule to 0' : 'shift the rear part left, by its starts' },
  ];
}
