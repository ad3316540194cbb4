import { maxOf, minOf } from '@core/numbers';
import type { Project } from '@core/project/model';
import { formatTime, timeInUnits } from '@core/project/ticks';
import type { BestReport } from '@core/search/best/best';
import { formatNumber, plural } from '@core/text';

const round = (value: number) => Math.round(value * 10) / 10;
const periods = (value: number) => `${formatNumber(round(value))} ${round(value) === 1 ? 'period' : 'periods'}`;

export function explainPopulations(project: Project, report: BestReport | undefined): string {
  if (!report) return 'Two populations of schedules feed each other. Run the method to see the populations converge.';
  const { phase, populations } = report;
  const [meanDistance, minDistance] = [report.meanDistance, report.minDistance].map((time) =>
    timeInUnits(project, time),
  );
  const all = populations.flat();
  if (phase === 'seeding')
    return `The parallel scheme, under noisy priorities, and justification have made ${plural(all.length, 'member')} so far.`;
  if (phase === 'proving') return 'The populations rest while the method tries to prove the best schedule optimal.';
  const [min, max] = [minOf(all, Number), maxOf(all, Number)].map((time) => formatTime(project, time));
  const sentences = [
    `The ${all.length} members ${min === max ? `all have makespan ${min}` : `have makespans of ${min} to ${max}`}.`,
    populations[0].length > 1 &&
      `Between two left-justified members, an activity’s start differs by about ${periods(meanDistance)} on average.`,
    round(minDistance) > 0 && `Members that differ by ${periods(minDistance)} or less count as too alike.`,
  ];
  return sentences.filter(Boolean).join(' ');
}
