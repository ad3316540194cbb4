import { ActivitySet } from '@app/charts/prose/Chip';
import { linkedStore } from '@app/project/links/linked-stores';
import { showView } from '@app/project/view';
import { IconButton } from '@app/ui/Button';
import { Notation } from '@app/ui/Notation';
import { Panel } from '@app/ui/Panel';
import { sumOf } from '@core/numbers';
import { formatTime, timeInUnits } from '@core/project/ticks';
import { schemeName } from '@core/rules/pass-name';
import { makespanOf } from '@core/schedule/schedule';
import { capitalise, plural } from '@core/text';
import clsx from 'clsx';
import { BookOpen, ChevronDown, ChevronUp } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { Line } from './cursor';
import { directedCode } from './direction/code';
import { hasLagsOrReleases } from './explain-ready';
import type { Frame } from './frame';

export interface CodeLine {
  readonly line?: Line;
  readonly depth: 0 | 1 | 2;
  readonly text: string;
  /** The value that this line computed in the current stage. */
  readonly result?: ReactNode;
}

function codeOf({ run: { project, pass }, stage, line, attempts }: Frame): CodeLine[] {
  const set = (activities: readonly number[], most = 6) => <ActivitySet {...{ project, activities, most }} />;
  const inUnits = (time?: number) => time && timeInUnits(project, time);
  const hasLags = hasLagsOrReleases(project);
  const placement = stage?.placement;
  const chosen = placement && (
    <>
      <var>j</var> = {project.activities[placement.choice.activity].id}
    </>
  );
  const eligible: CodeLine = {
    line: 'eligible',
    depth: 1,
    text: 'find the eligible set D_g',
    result: stage && set(stage.eligible),
  };
  if (pass.scheme === 'serial') {
    return [
      { depth: 0, text: 'for each stage g = 1 … n' },
      eligible,
      {
        line: 'choose',
        depth: 1,
        text: pass.list
          ? 'take the list’s next activity'
          : `choose j from D_g by ${pass.sampling ? 'a draw' : 'the rule'}`,
        result: chosen,
      },
      {
        line: 'ready',
        depth: 1,
        text: hasLags ? 'earliest start by links and release' : 'earliest start by precedence',
        result: stage?.scheme === 'serial' && inUnits(stage.ready),
      },
      {
        line: 'attempt',
        depth: 1,
        text: 'first time from there with room',
        result: line === 'attempt' ? `not ${inUnits(attempts.at(-1)?.start)}` : inUnits(placement?.start),
      },
      { line: 'fix', depth: 1, text: 'add j to S_g and fix its finish F_j', result: inUnits(placement?.finish) },
    ];
  }
  const parallel = stage?.scheme === 'parallel' ? stage : undefined;
  return [
    { depth: 0, text: 'for each stage g, until all have started' },
    {
      line: 'clock',
      depth: 1,
      text: hasLags ? 'move t_g to the next finish or ready time' : 'move the clock t_g to the next finish',
      result: inUnits(parallel?.time),
    },
    {
      line: 'sets',
      depth: 1,
      text: 'complete C_g and active A_g',
      result: parallel && (
        <>
          {parallel.complete.length > 5 ? `${parallel.complete.length} done` : set(parallel.complete)},{' '}
          {set(parallel.active, 3)}
        </>
      ),
    },
    eligible,
    { line: 'choose', depth: 1, text: 'while D_g is not empty, choose j', result: chosen },
    { line: 'fix', depth: 2, text: 'start j at t_g, update D_g and fix F_j', result: inUnits(placement?.finish) },
  ];
}

/** What each line of `codeOf` came to over the whole run. */
function totalsOf({ run: { project, pass, stages }, starts }: Frame): string[] {
  const last = stages[stages.length - 1];
  const count = plural(last?.stage ?? 0, 'stage');
  const choices = plural(project.activities.length, 'choice');
  const makespan = formatTime(project, makespanOf(project, starts));
  const ending = pass.direction ? ['', `makespan ${makespan}`] : [`the last is ${makespan}`];
  if (pass.scheme === 'parallel') return [count, '', '', 'now empty', choices, ...ending];
  const failed = sumOf(stages, (stage) =>
    stage.scheme === 'serial' ? stage.attempts.length + stage.unrecordedAttempts : 0,
  );
  return [count, 'now empty', choices, '', plural(failed, 'failed try', 'failed tries'), ...ending];
}

interface PseudocodePanelProps {
  readonly frame: Frame;
  /** Whether the lines are hidden until the user asks for them. */
  readonly folded?: boolean;
  readonly className?: string;
}

export function PseudocodePanel({ frame, folded, className }: PseudocodePanelProps) {
  const [wanted, setOpen] = useState<boolean>();
  const open = wanted ?? !folded;
  const totals = frame.isLast ? totalsOf(frame) : [];
  const { scheme, direction, list } = frame.run.pass;
  const current = frame.line === 'fit' ? 'attempt' : frame.line;
  return (
    <Panel
      title={`${capitalise(schemeName({ scheme, direction }))} scheme${list && scheme === 'serial' ? ' for activity lists' : ''}`}
      className={clsx('shrink-0', !open && 'pb-1', className)}
      note={frame.isLast && 'done'}
      tools={
        <>
          <IconButton icon={BookOpen} label="Glossary of terms and symbols" look="quiet" onClick={showGlossary} />
          <IconButton
            icon={open ? ChevronUp : ChevronDown}
            label="Pseudocode"
            aria-expanded={open}
            look="quiet"
            onClick={() => setOpen(!open)}
          />
        </>
      }
    >
      <ol hidden={!open} className="px-2.5 pb-1.5 text-[13px] text-soft [&_sub]:text-xs">
        {open &&
          (direction ? directedCode(frame, codeOf(frame)) : codeOf(frame)).map(
            ({ line, depth, text, result }, place) => (
              <li
                key={text}
                aria-current={line && line === current ? 'step' : undefined}
                className={clsx(
                  'h-5 overflow-x-clip text-ellipsis whitespace-nowrap presenting:h-auto presenting:whitespace-normal rounded-md pr-1.5 leading-5 aria-[current]:bg-tint aria-[current]:font-medium aria-[current]:text-ink presenting:h-auto presenting:whitespace-normal',
                  ['pl-1.5', 'pl-5', 'pl-9'][depth],
                )}
              >
                <Notation>{text}</Notation>
                {(totals[place] || (line && frame.row > 0 && frame.reached(line))) && (
                  <>
                    : <span className="font-semibold text-ink">{totals[place] ?? result}</span>
                  </>
                )}
              </li>
            ),
          )}
      </ol>
    </Panel>
  );
}

function showGlossary(): void {
  linkedStore('learn').setState({ section: 'glossary', page: '' });
  showView('learn');
}
