import { chip, Named, named, paragraph, type Sentence, say, strong } from '@app/charts/prose/sentence';
import { sumOf } from '@core/numbers';
import type { Project } from '@core/project/model';
import { formatAmount, formatTime, timeInUnits } from '@core/project/ticks';
import type { ConflictSet } from '@core/search/proof/conflict-set';
import type { Overload } from '@core/search/proof/overload';
import type { Sequence } from '@core/search/proof/sequence';
import type { Path, Proof } from '@core/search/proof/why-not-shorter';
import { windowsFor } from '@core/search/proof/windows';
import { listWords } from '@core/text';
import { formatWork, runTogether } from './proof-scene';

const MAX_NAMED = 7;

/** "2 + 3 = 5", or only the sum of a single term or of many. */
function addition(terms: readonly number[], format: (value: number) => string): Sentence {
  const sum = strong(format(sumOf(terms, (term) => term)));
  return terms.length > 1 && terms.length <= MAX_NAMED ? say`${terms.map(format).join(' + ')} = ${sum}` : [sum];
}

const these = (activities: readonly number[]) =>
  activities.length > MAX_NAMED ? say`the ${activities.length} activities shown` : named(activities, MAX_NAMED);

const capacities = (project: Project, resources: readonly number[]) =>
  resources.map(
    (k) => `${project.resources[k].name} (capacity\u00a0${formatAmount(project, project.resources[k].capacity)})`,
  );

/** Says why the makespans between the deadline and the one to beat need no argument, unless they are one unit apart. */
export function explainUnit(project: Project, makespan: number, deadline: number): Sentence {
  if (timeInUnits(project, makespan - deadline) === 1) return [];
  return say`All times in this project are multiples of ${formatTime(project, makespan - deadline)}, and so is its optimum.`;
}

function explainPath(project: Project, { optimum, deadline }: Proof, { activities }: Path): Sentence {
  const time = (ticks: number) => formatTime(project, ticks);
  const durations = activities.map((j) => project.activities[j].duration);
  const { earliest } = windowsFor(project, deadline);
  const [first] = activities;
  const release = earliest[first] > 0 ? say`${Named(first)} is not released before ${time(earliest[first])}.` : [];
  const isEndToEnd = activities.every(
    (j, place) => place === 0 || earliest[j] === earliest[activities[place - 1]] + durations[place - 1],
  );
  const path = say`The critical path runs through ${activities.length > MAX_NAMED ? say`${activities.length} activities` : these(activities)}.`;
  const length =
    activities.length === 1
      ? say`${release.length > 0 ? 'It' : Named(first)} takes ${addition(durations, time)}.`
      : isEndToEnd
        ? say`Each waits for the one before, and together they take ${addition(durations, time)}.`
        : say`Each starts as early as its link allows, and ${chip(activities[activities.length - 1])} still ends at ${strong(time(optimum))}.`;
  return paragraph(
    activities.length > 1 ? path : [],
    release,
    length,
    say`So no schedule ends before ${strong(time(optimum))}, however many resources there are.`,
  );
}

function explainOverload(project: Project, overload: Overload): Sentence {
  const { resource, from, to, parts } = overload;
  const time = (ticks: number) => formatTime(project, ticks);
  const amount = (ticks: number) => formatAmount(project, ticks);
  const { name, capacity } = project.resources[resource];
  const activities = parts.map(({ activity }) => activity);
  if (runTogether(overload)) {
    const demands = activities.map((j) => project.activities[j].holds[resource]);
    return say`Wherever they start, ${these(activities)} then run together from ${time(from)} to ${time(to)}. They need ${addition(demands, amount)} of ${name}, and the capacity is ${strong(amount(capacity))}.`;
  }
  const work = formatWork(
    project,
    sumOf(parts, (part) => part.work),
  );
  return say`Wherever they start, ${these(activities)} then put at least ${strong(work)} units of work on ${name} between ${time(from)} and ${time(to)}. Even at full use it does only ${time(to - from)} × ${amount(capacity)} = ${strong(formatWork(project, capacity * (to - from)))} in that time.`;
}

function explainSequence(project: Project, { activities, from, to, resources, linked }: Sequence): Sentence {
  const time = (ticks: number) => formatTime(project, ticks);
  const durations = activities.map((j) => project.activities[j].duration);
  const pair = activities.length === 2;
  const reasons = [
    resources.length > 0 && `together need too much of ${capacities(project, resources).join(' or ')}`,
    linked && 'follow each other by links',
  ];
  return paragraph(
    pair ? say`${Named(activities)} cannot overlap:` : say`No two of ${these(activities)} can overlap:`,
    say`${pair ? 'they' : 'any two'} ${reasons.filter(Boolean).join(', or ')}.`,
    say`In a row they take ${addition(durations, time)}, but their windows leave only the ${strong(time(to - from))} from ${time(from)} to ${time(to)}.`,
  );
}

function explainConflictSet(project: Project, { activities, resources, irreducible }: ConflictSet): Sentence {
  return paragraph(
    say`No single interval overflows, so there is no short reason.`,
    say`But the solver proves that ${these(activities)} cannot all fit, given only the links and their own needs for ${listWords(capacities(project, resources))}.`,
    irreducible ? say`Without the needs of any one of them, they can.` : [],
  );
}

export function explainProof(project: Project, proof: Proof): Sentence {
  const { optimum, deadline, argument } = proof;
  if (argument.kind === 'path') return explainPath(project, proof, argument);
  return paragraph(
    explainUnit(project, optimum, deadline),
    say`To end by ${strong(formatTime(project, deadline))}, each activity must stay in the window that the links leave it, drawn as a frame.`,
    argument.kind === 'overload'
      ? explainOverload(project, argument)
      : argument.kind === 'sequence'
        ? explainSequence(project, argument)
        : explainConflictSet(project, argument),
  );
}
