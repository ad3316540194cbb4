import { chip, joinWithAnd, Named, named, paragraph, type Sentence, say, strong } from '@app/charts/prose/sentence';
import { sumOf } from '@core/numbers';
import { isPlainLink, linkLabel, linksInto } from '@core/project/links';
import type { Project } from '@core/project/model';
import { formatAmount, formatTime, timeInUnits } from '@core/project/ticks';
import type { Blockage, Bound, Cause, SolverReport } from '@core/search/proof/steps';
import { explainUnit } from './explain-proof';
import { edgeOf, windowOf } from './window-scene';

const MAX_STATEMENTS = 4;

/** "starts at 4 or later", or "ends by 7": a latest start is said as a finish, which is where its window ends. */
function predicate(project: Project, bound: Bound, form: 's' | '' = 's'): Sentence {
  const time = formatTime(project, edgeOf(project, bound));
  return bound.kind === 'earliest' ? say`start${form} at ${time} or later` : say`end${form} by ${time}`;
}

export const stateBound = (project: Project, bound: Bound) => say`${chip(bound.activity)} ${predicate(project, bound)}`;

/** One statement for each activity, and the count of those that are too many to say. */
function stateBounds(project: Project, bounds: readonly Bound[]): Sentence {
  const statements = [...new Set(bounds.map(({ activity }) => activity))].map((j) => {
    const own = bounds.filter(({ activity }) => activity === j);
    const sides = ['earliest', 'latest'].flatMap((side) => own.find(({ kind }) => kind === side) ?? []);
    if (sides.length < own.length || own.length === 1)
      return joinWithAnd(own.map((bound) => stateBound(project, bound)));
    const [from, to] = sides.map((bound) => edgeOf(project, bound));
    return say`${chip(j)} stays between ${formatTime(project, from)} and ${formatTime(project, to)}`;
  });
  if (statements.length <= MAX_STATEMENTS) return joinWithAnd(statements);
  const shown = statements.slice(0, MAX_STATEMENTS - 1);
  return joinWithAnd([...shown, say`${statements.length - shown.length} others keep to such limits`]);
}

function explainBlockage(project: Project, { activity }: Bound, { resource, blockers, from, to }: Blockage): Sentence {
  const { name, capacity } = project.resources[resource];
  const need = (activities: readonly number[]) =>
    formatAmount(
      project,
      sumOf(activities, (j) => project.activities[j].holds[resource]),
    );
  return say`From ${formatTime(project, from)} to ${formatTime(project, to)}, ${named(blockers, 4)} ${blockers.length > 1 ? 'are' : 'is'} sure to use ${need(blockers)} of ${name}, which has ${formatAmount(project, capacity)}. ${Named(activity)} needs ${need([activity])}`;
}

function explainLink(project: Project, { before }: SolverReport, bound: Bound, other: number): Sentence {
  const time = (ticks: number) => formatTime(project, ticks);
  const forward = bound.kind === 'earliest';
  const [first, second] = forward ? [other, bound.activity] : [bound.activity, other];
  const [link] = linksInto(project, second)
    .filter(({ predecessor }) => predecessor === first)
    .sort((a, b) => b.distance - a.distance);
  const label = isPlainLink(link) ? '' : ` (${linkLabel(link.type, timeInUnits(project, link.lag))})`;
  const atFinish = link.type[forward ? 0 : 1] === 'F';
  const edge = time(before[bound.kind][other] + (atFinish ? project.activities[other].duration : 0));
  const verb = atFinish ? 'end' : 'start';
  return forward
    ? say`${Named(bound.activity)} follows ${chip(other)}${label}, which cannot ${verb} before ${edge}.`
    : say`${Named(bound.activity)} precedes ${chip(other)}${label}, which must ${verb} by ${edge}.`;
}

function explainCause(project: Project, report: SolverReport, bound: Bound, cause: Cause): Sentence {
  switch (cause.kind) {
    case 'link':
      return explainLink(project, report, bound, cause.other);
    case 'lesson':
      return cause.because.length > 0
        ? say`An earlier lesson applies, because ${stateBounds(project, cause.because)}.`
        : say`An earlier lesson applies.`;
    case 'deadline':
      return say`The new deadline is ${formatTime(project, report.deadline)}.`;
    case 'resource':
      return say`${explainBlockage(project, bound, cause)}, and its window has no room ${bound.kind === 'earliest' ? 'before' : 'after'} that.`;
  }
}

function explainConflict(project: Project, report: SolverReport, bound: Bound, cause: Cause): Sentence {
  if (cause.kind === 'resource')
    return say`${explainBlockage(project, bound, cause)}, and its window has no room before or after that.`;
  const { from, to } = windowOf(project, report.windows, bound.activity);
  const limit =
    bound.kind === 'earliest'
      ? `it must end by ${formatTime(project, to)}`
      : `it cannot start before ${formatTime(project, from)}`;
  const duration = formatTime(project, project.activities[bound.activity].duration);
  return paragraph(
    explainCause(project, report, bound, cause),
    say`So ${chip(bound.activity)} would have to ${predicate(project, bound, '')}, but it takes ${duration} and ${limit}.`,
  );
}

export function explainSolverStep(project: Project, report: SolverReport): Sentence {
  const { step, windows, decisions } = report;
  const [makespan, deadline] = [report.makespan, report.deadline].map((time) => formatTime(project, time));
  const optimal = say`${strong(makespan)} is optimal.`;
  switch (step.kind) {
    case 'deadline':
      return step.first
        ? paragraph(
            say`A first schedule takes ${makespan}.`,
            explainUnit(project, report.makespan, report.deadline),
            say`Can the project end by ${strong(deadline)}? Then each activity must stay in the window that the links leave it.`,
          )
        : say`Can the project even end by ${strong(deadline)}? The solver drops its decisions, keeps its lessons, and cuts the windows to the new deadline.`;
    case 'decision': {
      const { activity } = step.bound;
      const isFixed = windows.earliest[activity] === windows.latest[activity];
      const fixes = isFixed ? `, which fixes its start at ${formatTime(project, step.bound.start)}` : '';
      return say`${strong(`Decision ${decisions.length}.`)} Nothing more follows, so the solver guesses: ${named(activity)} ${predicate(project, step.bound)}${fixes}.`;
    }
    case 'deduction':
      return say`${explainCause(project, report, step.bound, step.cause)} So ${stateBound(project, step.bound)}.`;
    case 'links':
      return say`The links pass the changes on: ${stateBounds(project, step.bounds)}.`;
    case 'conflict':
      return say`${strong('Conflict.')} ${explainConflict(project, report, step.bound, step.cause)}`;
    case 'lesson':
      return say`${strong(`Lesson ${report.lessons}.`)} The solver traces the conflict back to its cause, and remembers: the project cannot end by ${deadline} if ${stateBounds(project, step.nogood)}.`;
    case 'jump':
      return say`${strong('Jump back.')} The solver undoes its last ${step.undone > 1 ? `${step.undone} decisions` : 'decision'} and all that followed. By the lesson, ${named(step.bound.activity)} ${predicate(project, step.bound)}.`;
    case 'restart':
      return say`${strong('Restart.')} The solver drops its decisions and keeps its lessons, in case an early guess was a poor one.`;
    case 'schedule':
      return say`${strong('A schedule.')} With every activity at its earliest place, no resource is overloaded. ${step.shifted ? 'Shifted where there is room, the schedule' : 'The schedule'} takes ${strong(makespan)}.`;
    case 'proof':
      if (step.by === 'conflict')
        return say`${strong('Proof.')} That conflict rests on no decision, so there is nothing to undo. No schedule ends by ${deadline}, and ${optimal}`;
      return step.by === 'bound'
        ? say`${strong('Proof.')} This schedule meets a lower bound that is known without any search, so ${optimal}`
        : say`${strong('Proof.')} After more steps than can be shown, the solver has ruled out anything shorter: ${optimal}`;
    case 'unrecorded':
      return say`This search has too many steps to show them all, so it goes on at full speed. The best schedule so far takes ${strong(makespan)}.`;
    case 'no solver':
      return say`The solver cannot run here: it needs WebAssembly with SIMD, and a makespan below 500 million time steps. The first schedule takes ${strong(makespan)}.`;
  }
}
