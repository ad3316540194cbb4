import { chip, chips, Named, paragraph, type Sentence, say, strong } from '@app/charts/prose/sentence';
import { written } from '@app/explain/pass/path/frame';
import { criticalPath } from '@core/project/critical-path';
import { distanceOf } from '@core/project/links';
import type { Project } from '@core/project/model';
import { formatTime, timeInUnits } from '@core/project/ticks';
import type { Arc } from './variants';

function explainLength(before: Project, after: Project): Sentence {
  const [old, now] = [before, after].map((project) => formatTime(project, criticalPath(project).length));
  return old === now ? say`The project ends at ${strong(now)}.` : say`The project ends at ${strong(now)}, not ${old}.`;
}

/** What a late start of `activity` does to the others. */
export function explainDelay(before: Project, after: Project, activity: number): Sentence {
  const { earliestStart, slack, freeFloat } = criticalPath(before);
  const starts = criticalPath(after).earliestStart;
  const pushed = [...starts.keys()].filter((j) => j !== activity && starts[j] !== earliestStart[j]);
  return paragraph(
    say`${Named(activity)} has a total float of ${formatTime(before, slack[activity])} and a free float of ${formatTime(before, freeFloat[activity])}.`,
    pushed.length > 0 ? say`It pushes ${chips(pushed)}.` : say`No other activity moves.`,
    explainLength(before, after),
  );
}

/** The start that one link allows its successor, and whether that link decides it. */
export function explainArc(before: Project, after: Project, { predecessor, successor, type, lag }: Arc): Sentence {
  const [i, j] = [predecessor, successor].map((id) => after.activities.findIndex((activity) => activity.id === id));
  const inUnits = (time: number) => timeInUnits(after, time);
  const { earliestStart, earliestFinish } = criticalPath(after);
  const [first, second] = [i, j].map((each) => inUnits(after.activities[each].duration));
  const [from, to] = [...type].map((letter) => (letter === 'S' ? 'start' : 'finish'));
  const time = inUnits((from === 'start' ? earliestStart : earliestFinish)[i]);
  const sum = `${written(time)} ${lag < 0 ? '−' : '+'} ${written(Math.abs(lag))} = ${written(time + lag)}`;
  const allowed = inUnits(earliestStart[i]) + distanceOf(type, lag, first, second);
  const start = inUnits(earliestStart[j]);
  const limit = start === 0 ? 'Nothing starts before 0, so it' : 'Another link holds it longer, so it';
  return paragraph(
    say`${chip(i)} ${from === 'start' ? 'starts' : 'finishes'} at ${written(time)}, so ${chip(j)} may ${to} from ${sum}${to === 'finish' ? `, and start from ${written(time + lag)} − ${written(second)} = ${written(allowed)}` : ''}.`,
    allowed < start ? say`${limit} starts at ${written(start)}.` : [],
    explainLength(before, after),
  );
}
