import { chips, paragraph, type Sentence, say, strong } from '@app/charts/prose/sentence';
import { Button } from '@app/ui/Button';
import { maxOf, range } from '@core/numbers';
import type { Project } from '@core/project/model';
import { formatTime } from '@core/project/ticks';
import { makespanOf } from '@core/schedule/schedule';
import type { Variant } from '@core/search/method';
import type { DirectedPass, ForwardBackwardReport } from '@core/search/multi-pass/forward-backward';
import type { MechanismProps } from '../mechanism';
import { EarlyStarts } from '../passes/EarlyStarts';
import { ExplainedFigure, usePosition } from '../passes/ExplainedFigure';
import { makespanChange } from '../passes/makespan-phrases';
import { PassGantt } from '../passes/PassGantt';

const TITLES = { forward: '← Left', backward: '→ Right', closing: '← Serial' };
const ACTIONS = {
  backward: 'The backward pass takes the activities by decreasing finish, and puts each as late as it fits.',
  forward: 'The forward pass takes the activities by increasing start, and puts each as early as it fits.',
  closing: 'The parallel scheme lost what the backward pass had gained, so the serial scheme takes the same order.',
};

function explain(
  project: Project,
  pass: DirectedPass,
  before: DirectedPass | undefined,
  { scheme, rule }: Variant,
): Sentence {
  const makespan = strong(formatTime(project, pass.makespan));
  if (pass.number === 1)
    return say`The ${scheme} scheme with ${rule} gives a makespan of ${makespan}. The next pass pushes every activity to the right.`;
  if (!before) return say`${ACTIONS[pass.direction]} The makespan is ${makespan}.`;
  const moved = range(pass.starts.length).filter((j) => pass.starts[j] !== before.starts[j]);
  const movement =
    moved.length === 0
      ? say`Nothing moves`
      : say`${chips(moved)} ${moved.length === 1 ? 'moves' : 'move'} from the dashed ${moved.length === 1 ? 'outline' : 'outlines'}`;
  return say`${ACTIONS[pass.direction]} ${movement}, and the makespan ${makespanChange(project, before.makespan, pass.makespan)}.`;
}

export function ForwardBackward({ project, method, report }: MechanismProps<ForwardBackwardReport>) {
  const passes = report?.passes ?? [];
  const [place, setPlace] = usePosition(report, passes.length - 1);
  if (!report) {
    const sentence = say`A first pass with ${method.variant.rule} builds a schedule. Then the bars slide to the right as far as they can, and back to the left. An activity that moves out of the way leaves room for another, and the schedule can shrink.`;
    return (
      <ExplainedFigure project={project} sentence={sentence}>
        <EarlyStarts project={project} />
      </ExplainedFigure>
    );
  }
  const pass = passes[place];
  const before = place > 0 ? passes[place - 1] : undefined;
  const end = makespanOf(project, pass.starts);
  // The wait for a release time is not time to spare, so this can be less than the first start.
  const begin = end - pass.makespan;
  const span = begin > 0 ? `${formatTime(project, end)} − ${formatTime(project, begin)} = ` : '';
  const isSettled = report.settled && place === passes.length - 1;
  const sentence = paragraph(
    explain(project, pass, before, method.variant),
    isSettled ? say`This round gained nothing, so the method ends.` : [],
  );
  return (
    <ExplainedFigure project={project} sentence={sentence}>
      <PassGantt
        project={project}
        label={`The schedule after pass ${pass.number}`}
        starts={pass.starts}
        previous={before?.starts}
        horizon={maxOf(passes, ({ starts }) => makespanOf(project, starts))}
        markers={[
          { time: end, label: `Makespan ${span}${formatTime(project, pass.makespan)}`, kind: 'makespan' },
          ...(begin > 0
            ? [{ time: begin, label: `${formatTime(project, begin)} to spare`, kind: 'goal' as const }]
            : []),
        ]}
      />
      <ol
        aria-label="Passes"
        className="flex shrink-0 flex-wrap content-start gap-1 p-0.5 desk:w-32 desk:overflow-auto"
      >
        {passes.map(({ number, direction, makespan }, at) => (
          <li key={number} className="desk:w-full">
            <Button
              aria-pressed={at === place}
              onClick={() => setPlace(at)}
              className="h-6.5 w-full px-2 text-[13px] tabular-nums"
            >
              {number}. {number === 1 ? 'First' : TITLES[direction]}
              <strong className="ml-auto">{formatTime(project, makespan)}</strong>
            </Button>
          </li>
        ))}
      </ol>
    </ExplainedFigure>
  );
}
