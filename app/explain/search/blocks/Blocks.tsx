import { chips, paragraph, type Sentence, say, strong } from '@app/charts/prose/sentence';
import { maxOf, minOf } from '@core/numbers';
import type { Project } from '@core/project/model';
import { formatTime } from '@core/project/ticks';
import { finishOf, makespanOf } from '@core/schedule/schedule';
import type { BlocksReport } from '@core/search/other/blocks';
import { plural } from '@core/text';
import type { MechanismProps } from '../mechanism';
import { EarlyStarts } from '../passes/EarlyStarts';
import { ExplainedFigure } from '../passes/ExplainedFigure';
import { makespanChange } from '../passes/makespan-phrases';
import { PassGantt } from '../passes/PassGantt';

const MAX_CUTS = 80;
const INTRODUCTION = say`A cut is a time that no activity spans. What lies between two cuts is a block, which can be rescheduled without a conflict with the rest. The first schedule comes from the serial scheme with LFT.`;

function explain(project: Project, { starts, cuts, trial }: BlocksReport): Sentence {
  const length = makespanOf(project, starts);
  if (!trial) {
    const found =
      cuts.length > 0
        ? `A cut is a time that no activity spans. With ${plural(cuts.length, 'cut')}, the schedule falls into ${cuts.length + 1} blocks.`
        : 'A cut is a time that no activity spans. This schedule has none, so all of it is one block.';
    return say`The serial scheme with LFT gives a makespan of ${strong(formatTime(project, length))}. ${found}`;
  }
  const { members, whole, accepted } = trial;
  const begin = minOf(members, (j) => starts[j]);
  const end = maxOf(members, (j) => finishOf(project, starts, j));
  const [from, to] = [begin, end].map((time) => formatTime(project, time));
  const joined = 1 + cuts.filter((time) => time > begin && time < end).length;
  const after = makespanOf(project, trial.starts);
  return paragraph(
    whole
      ? say`The ${joined > 1 ? `${joined} blocks` : 'block'} from ${from} to ${to} ${joined > 1 ? 'are joined and' : 'is'} rescheduled in the order ${chips(members, 7)}.`
      : say`The cuts lie too far apart here, so ${members.length} activities that start in a row from time ${from} stand in for a block. Their new order is ${chips(members)}.`,
    say`The makespan ${makespanChange(project, length, after)}, and the new schedule is ${accepted ? 'kept' : 'dropped'}.`,
  );
}

export function Blocks({ project, report }: MechanismProps<BlocksReport>) {
  if (!report) {
    return (
      <ExplainedFigure project={project} sentence={INTRODUCTION}>
        <EarlyStarts project={project} />
      </ExplainedFigure>
    );
  }
  const { starts, cuts, trial } = report;
  const length = makespanOf(project, starts);
  const after = trial ? makespanOf(project, trial.starts) : length;
  const members = new Set(trial?.members);
  const chart = {
    project,
    horizon: Math.max(length, after),
    stateOf: trial && ((j: number) => (members.has(j) ? 'active' : 'dimmed')),
  };
  const cutLines = cuts.slice(0, MAX_CUTS).map((time) => ({ time, label: 'cut', kind: 'cut' as const }));
  return (
    <ExplainedFigure project={project} sentence={explain(project, report)}>
      <PassGantt
        {...chart}
        label="The schedule and its cuts"
        starts={starts}
        markers={[
          { time: length, label: `${trial ? 'Before:' : 'Makespan'} ${formatTime(project, length)}`, kind: 'bound' },
          ...cutLines,
        ]}
      />
      {trial && (
        <PassGantt
          {...chart}
          label="The schedule with the block rescheduled"
          starts={trial.starts}
          markers={[
            {
              time: after,
              label: `${trial.accepted ? 'Kept' : 'Dropped'}: ${formatTime(project, after)}`,
              kind: trial.accepted ? 'goal' : 'bound',
            },
          ]}
        />
      )}
    </ExplainedFigure>
  );
}
