import { activityTitle } from '@app/charts/activity-mark';
import type { TableData } from '@app/charts/ChartTable';
import { chips, named, paragraph, type Sentence, say, strong } from '@app/charts/prose/sentence';
import type { Project } from '@core/project/model';
import {
  BUFFER_RULES,
  type BufferRule,
  type ChainStep,
  type CriticalChainPlan,
  type TimeBuffer,
} from '@core/risk/buffers';
import { TOLERANCE } from '@core/risk/network';
import { formatNumber, plural, shorten } from '@core/text';
import { inPercent, percentText, roundedText, roundedTime } from '../format';
import type { RiskModel } from '../simulate';
import { allBuffers, lastOf, overhangs } from './chain-chart';

export const RULE_TITLES: Record<BufferRule, string> = { 'half-length': 'Half-length', 'root-square': 'Root-square' };

const MAX_TERMS = 6;

export function chainSentence(project: Project, result: CriticalChainPlan, rule: BufferRule): Sentence {
  const { chain, plan, replications } = result;
  const { project: buffer, feeding } = result.buffers[rule];
  const waits = chain.filter(({ waitedFor }) => typeof waitedFor === 'object').length;
  const time = (value: number) => roundedText(project, value);
  const tight = feeding.filter(overhangs).length;
  const some = tight === feeding.length ? 'each' : tight;
  const crowded = feeding.length === 1 ? 'the feeding buffer' : `${some} of the ${feeding.length} feeding buffers`;
  return paragraph(
    say`With mean durations the plan ends at ${time(plan.makespan)}.`,
    say`Its critical chain has ${plural(chain.length, 'activity', 'activities')}, of which ${waits || 'none'} ${waits > 1 ? 'wait' : 'waits'} for a resource.`,
    say`A project buffer of ${strong(time(buffer.size))} promises ${strong(time(buffer.start + buffer.size))}, which holds in ${strong(percentText(buffer.holds.value))} of ${formatNumber(replications)} rolls.`,
    tight === 0 ? [] : say`The plan has too little room for ${crowded}.`,
  );
}

/** What a buffer protects, and for a feeding buffer how much room the plan has for it. */
export function bufferSentence(
  project: Project,
  { activities, into, start, room }: TimeBuffer,
  place: number,
): Sentence {
  const planned = say`It follows ${chips(activities, MAX_TERMS)}, planned to end at ${roundedText(project, start)}.`;
  if (place === 0) return planned;
  const target = into === null ? say`the project’s end` : named(into);
  return say`${planned} That leaves ${room > TOLERANCE ? roundedText(project, room) : 'no time'} before ${target}.`;
}

/** A rule's calculation for a buffer's chain, up to its result. */
export function working(
  { project, plan, standardDeviations }: RiskModel,
  rule: BufferRule,
  buffer: TimeBuffer,
): string {
  const time = (value: number) => roundedText(project, value);
  const halved = rule === 'half-length';
  const values = buffer.activities
    .map((j) => (halved ? plan.durations[j] : 2 * standardDeviations[j]))
    .filter((value) => value > 0);
  if (values.length === 0) return '0';
  const terms = values.map((value) => time(value) + (halved ? '' : '²'));
  const sum = (terms.length > MAX_TERMS ? [...terms.slice(0, 3), '…', terms.at(-1)] : terms).join(' + ');
  const total = halved ? time(2 * buffer.size) : time(buffer.size ** 2 / (project.ticks?.time ?? 1));
  const steps = halved ? [`(${sum}) / 2`, `${total} / 2`] : [`√(${sum})`, `√${total}`];
  return [...(terms.length > 1 ? steps : halved ? steps.slice(1) : steps.slice(0, 1)), time(buffer.size)].join(' = ');
}

export function bufferName({ activities }: Project, buffer: TimeBuffer, place: number): string {
  return place === 0 ? 'Project buffer' : `Buffer after ${shorten(activities[lastOf(buffer)].id, 14)}`;
}

export function waitText({ resources }: Project, { waitedFor }: ChainStep): string {
  if (typeof waitedFor === 'object') return resources[waitedFor.resource].name;
  return { predecessor: 'A link', list: 'Its turn in the list', release: 'Its release time', nothing: 'Nothing' }[
    waitedFor
  ];
}

export function chainTables(
  { project, standardDeviations }: RiskModel,
  { chain, plan, buffers }: CriticalChainPlan,
): TableData[] {
  const { activities } = project;
  const time = (value: number) => roundedTime(project, value);
  const steps = new Map(chain.map((step) => [step.activity, step]));
  return [
    {
      title: 'The plan, with the critical chain first',
      columns: ['Activity', 'On the chain, waits for', 'Start', 'Finish', 'Mean duration', 'Safety (2σ)'],
      rows: [...steps.keys(), ...plan.order.filter((j) => !steps.has(j))].map((j) => {
        const step = steps.get(j);
        const times = [plan.starts[j], plan.finishes[j], plan.durations[j], 2 * standardDeviations[j]];
        return [activityTitle(activities[j]), step ? waitText(project, step) : '', ...times.map(time)];
      }),
    },
    ...BUFFER_RULES.map((rule) => ({
      title: `${RULE_TITLES[rule]} buffers`,
      columns: ['Buffer', 'Feeds', 'Start', 'Size', 'Holds, %', 'Room'],
      rows: allBuffers(buffers[rule]).map((buffer, place) => [
        bufferName(project, buffer, place),
        buffer.into === null ? 'The end' : activities[buffer.into].id,
        time(buffer.start),
        time(buffer.size),
        inPercent(buffer.holds.value),
        place === 0 ? '' : roundedText(project, buffer.room),
      ]),
    })),
  ];
}
