import { chip, chips, paragraph, type Sentence, say, strong } from '@app/charts/prose/sentence';
import type { Project } from '@core/project/model';
import { formatAmount, formatTime } from '@core/project/ticks';
import type { Arc, Overload } from '@core/search/other/arc-network';
import type { DisjunctiveArcsReport } from '@core/search/other/disjunctive-arcs';
import { plural } from '@core/text';

/** A larger project's early-start Gantt chart is so tall that it would flatten the profile. */
const MAX_GANTT_ACTIVITIES = 60;

export const showsGantt = ({ activities }: Project) => activities.length <= MAX_GANTT_ACTIVITIES;

const arrow = ({ from, to }: Arc) => say`${chip(from)} → ${chip(to)}`;

export function explainOverload(project: Project, { time, resource, used, members }: Overload): Sentence {
  const { name, capacity } = project.resources[resource];
  return say`At time ${formatTime(project, time)}, ${chips(members)} need ${formatAmount(project, used)} of ${name}, which has ${formatAmount(project, capacity)}.`;
}

export function explainArcs(project: Project, { event, length, arcCount, removal }: DisjunctiveArcsReport): Sentence {
  const span = strong(formatTime(project, length));
  switch (event.type) {
    case 'start':
      return say`Every activity starts as early as it can, so with resources ignored the project takes ${span}. Until the overloads are resolved, a serial pass with makespan ${formatTime(project, event.makespan)} stands in as the best schedule.`;
    case 'arc': {
      const [arc] = event.candidates;
      const after = length + arc.delay;
      const effect =
        arc.delay > 0
          ? say`delays the project least, from ${formatTime(project, length)} to ${strong(formatTime(project, after))}`
          : say`leaves the project’s length at ${span}`;
      const move = showsGantt(project) ? say`moves ${chip(arc.to)} to the dashed outline and ` : [];
      return paragraph(
        removal ? say`The critical arc ${arrow(removal.arc)} is removed on trial.` : [],
        explainOverload(project, event.overload),
        say`The arc ${arrow(arc)} is added, which ${move}${effect}.`,
        removal && after >= removal.length
          ? say`That cannot beat ${formatTime(project, removal.length)}, so the removal is undone.`
          : [],
      );
    }
    case 'feasible':
      return paragraph(
        say`With ${plural(arcCount, 'added arc')}, nothing is overloaded, and the project takes ${span}.`,
        removal
          ? say`Removing ${arrow(removal.arc)} has paid: the project took ${formatTime(project, removal.length)} before.`
          : [],
        event.makespan < length
          ? say`Closing the gaps brings the makespan to ${strong(formatTime(project, event.makespan))}.`
          : [],
      );
    case 'settled':
      return say`The method ends at a network of length ${span}, with ${plural(event.tried, 'added arc')} on a critical path.${event.tried > 0 ? ' Removing such an arc and repairing the overloads gives no shorter network.' : ''}`;
  }
}
