import {
  chip,
  chips,
  joinWithAnd,
  Named,
  named,
  paragraph,
  type Sentence,
  say,
  strong,
  symbol,
} from '@app/charts/prose/sentence';
import { memoize } from '@core/memo';
import { criticalPath } from '@core/project/critical-path';
import { linkLabel } from '@core/project/links';
import type { Project } from '@core/project/model';
import { type Calculation, hasCriticalLink, type NodePhase, type Term } from '@core/project/path-events';
import { formatAmount, formatTime, timeInUnits } from '@core/project/ticks';
import { findViolations } from '@core/schedule/feasibility';
import { writeCalculation } from './calculation';
import { type Field, hasWholeTimes, isCritical, type PathFrame, valueOfField, written } from './frame';

const MAX_NAMED = 12;

export const overloadsOf = memoize((project: Project) =>
  findViolations(project, criticalPath(project).earliestStart)
    .filter((violation) => violation.kind === 'overload')
    .sort((a, b) => a.from - b.from),
);

export function explainPath(frame: PathFrame): Sentence {
  const { event, project } = frame;
  if (frame.asking) return question(frame);
  if ('activity' in event) return explainNode(frame, event);
  if (event.phase === 'length') {
    return say`The project ends with its last finish: T = ${writeCalculation(frame, event, 'max', 'length')}. No schedule can be shorter. The backward pass counts back from there.`;
  }
  if (event.phase === 'path') return explainCriticalPath(project);
  if (event.phase === 'schedule') return explainSchedule(frame);
  const counting = frame.fromDayOne
    ? 'Days count from 1, and a finish is the last day of work: EF = ES + p − 1.'
    : `Time counts from 0${hasWholeTimes(project) ? '' : ', since numbered days cannot hold this project’s fractions'}: EF = ES + p.`;
  return say`The critical path method ignores resources. A forward pass finds the earliest times, and a backward pass the latest. ${counting}`;
}

function question({ event }: PathFrame): Sentence {
  if ('activity' in event) {
    const asked = {
      forward: 'How early can it start and finish?',
      backward: 'How late can it finish and start?',
      total: 'What is its total float?',
      free: 'What is its free float?',
    }[event.phase];
    return say`${Named(event.activity)} is next. ${strong(asked)}`;
  }
  if (event.phase === 'length') return say`Every earliest time is known. ${strong('How long is the project?')}`;
  if (event.phase === 'path') return say`Every float is known. ${strong('Which path is critical?')}`;
  return say`Let every activity start as early as it can. ${strong('Do the resources suffice?')}`;
}

function explainNode(frame: PathFrame, event: Calculation & { phase: NodePhase; activity: number }): Sentence {
  const { project, fromDayOne } = frame;
  const { phase, activity: j, value } = event;
  const field = (name: Field) => written(valueOfField(frame, name, j));
  if (phase === 'forward') {
    const day = fromDayOne ? ' − 1' : '';
    return paragraph(
      say`${Named(j)}: ES = ${writeCalculation(frame, event, 'max', 'earliestStart')}.`,
      reason(frame, event),
      say`${symbol(`EF = ES + p${day}`)} = ${field('earliestStart')} + ${field('duration')}${day} = ${strong(field('earliestFinish'))}.`,
      fromDayOne && project.activities[j].duration === 0
        ? say`A milestone takes no day, so its EF is below its ES.`
        : [],
    );
  }
  if (phase === 'backward') {
    const day = fromDayOne ? ' + 1' : '';
    return paragraph(
      say`${Named(j)}: LF = ${writeCalculation(frame, event, 'min', 'latestFinish')}.`,
      reason(frame, event),
      say`${symbol(`LS = LF − p${day}`)} = ${field('latestFinish')} − ${field('duration')}${day} = ${strong(field('latestStart'))}.`,
    );
  }
  const slip = formatTime(project, value);
  if (phase === 'total') {
    const meaning =
      value === 0
        ? 'Any delay to it delays the project, so it is critical.'
        : `It can slip by ${slip} without delaying the project.`;
    return say`${Named(j)}: total float TF = ${writeCalculation(frame, event, 'min', 'slack')}. ${meaning}`;
  }
  const { link } = event.terms.find((term) => term.value === value) as Term;
  const delayed = link ? named(link.to) : say`the project`;
  const meaning =
    value === 0 ? say`Any delay to it delays ${delayed}.` : say`It can slip by ${slip} before it delays ${delayed}.`;
  return say`${Named(j)}: free float = ${writeCalculation(frame, event, 'min', 'freeFloat')}. ${meaning}`;
}

/** Which terms decide a pass's calculation. */
function reason({ project, event }: PathFrame, { terms, value }: Calculation): Sentence {
  const forward = event.phase === 'forward';
  const labelOf = ({ link }: Term) => (link ? linkLabel(link.type, timeInUnits(project, link.lag)) : '');
  if (terms.length === 1) {
    const [{ link, operands }] = terms;
    if (link && !labelOf(terms[0]))
      return [forward ? 'It waits for its only predecessor.' : 'It must not hold up its only successor.'];
    if (!link && operands[0].quantity !== 'release') return say`It has no ${forward ? 'predecessor' : 'successor'}.`;
  }
  const describe = (term: Term): Sentence => {
    const { link, operands } = term;
    if (!link)
      return [operands[0].quantity === 'release' ? 'its release time' : `the project’s ${forward ? 'start' : 'end'}`];
    const other = chip(forward ? link.from : link.to);
    const label = labelOf(term);
    return label
      ? say`the ${label} link ${forward ? 'from' : 'to'} ${other}`
      : say`${forward ? 'predecessor' : 'successor'} ${other}`;
  };
  const deciding = terms.filter((term) => term.value === value);
  if (deciding.length > 2) return say`${deciding.length} of them tie.`;
  return say`It is set by ${joinWithAnd(deciding.map(describe))}.`;
}

function explainCriticalPath(project: Project): Sentence {
  const critical = project.topologicalOrder.filter((j) => isCritical(project, j));
  const { length, earliestStart } = criticalPath(project);
  const next = (j: number) => project.activities[j].successors.filter((k) => hasCriticalLink(project, j, k));
  const isChain =
    critical.length <= MAX_NAMED && critical.slice(1).every((k, place) => next(critical[place]).join() === String(k));
  const total = strong(formatTime(project, length));
  if (!isChain) {
    return say`${Named(critical, MAX_NAMED)} have no total float. The arcs between them that leave no time to spare form the critical paths, and the project takes ${total}.`;
  }
  const path = critical.flatMap((j, place) => (place ? [' → ', chip(j)] : [chip(j)]));
  const wait =
    earliestStart[critical[0]] > 0 ? say`, counting the wait for the release of ${chips([critical[0]])}` : [];
  return say`The critical path is ${path}, of length ${total}${wait}. Its activities have no total float, and its arcs leave no time to spare.`;
}

function explainSchedule({ project, fromDayOne }: PathFrame): Sentence {
  const length = formatTime(project, criticalPath(project).length);
  const [first] = overloadsOf(project);
  if (!first) {
    return say`With every activity at its earliest start, no resource is overloaded. ${strong('The schedule fits,')} and its makespan of ${length} is optimal.`;
  }
  const { name, capacity } = project.resources[first.resource];
  const [from, to] = [first.from + Number(fromDayOne), first.to].map((time) => formatTime(project, time));
  const days = `${from === to ? `on day ${from}` : `on days ${from} to ${to}`} (${formatTime(project, first.from)} to ${to} on the axis)`;
  return say`${strong('The earliest starts do not fit:')} ${fromDayOne ? days : `from ${from} to ${to}`} they need ${formatAmount(project, first.used)} of ${name}, which has ${formatAmount(project, capacity)}. Every overload is hatched. Some activities must wait, and a scheme decides which.`;
}
