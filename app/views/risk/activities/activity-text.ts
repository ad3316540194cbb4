import { activityTitle } from '@app/charts/activity-mark';
import type { TableData } from '@app/charts/ChartTable';
import { Named, named, paragraph, type Sentence, say, strong } from '@app/charts/prose/sentence';
import { range } from '@core/numbers';
import type { Project } from '@core/project/model';
import type { Band, Bands } from '@core/risk/bands';
import { TOLERANCE } from '@core/risk/network';
import type { ActivityRisk } from '@core/risk/tally';
import { inPercent, percentText, roundedTime, timeFormat } from '../format';
import type { RiskModel } from '../simulate';
import { byInfluence, swingOf } from './tornado';

/** Resources must add this much to an activity's criticality to be worth a sentence. */
const NOTABLE_SHARE = 0.1;

/** Empty if the swing is within its sampling error. */
function influence(model: RiskModel, risk: ActivityRisk, margin: number): Sentence {
  const swing = swingOf(risk);
  if (Math.abs(swing) <= margin + TOLERANCE) return [];
  const size = strong(timeFormat(model, 1)(Math.abs(swing)));
  return say`project ends ${size} ${swing > 0 ? 'later' : 'earlier'} on average when it runs long than when it runs short`;
}

/** The activity with the most influence, and the one whose criticality the network alone hides most. */
export function overviewSentence(model: RiskModel, risks: readonly ActivityRisk[], margin: number): Sentence {
  const [top, second] = byInfluence(risks);
  const size = (j: number) => Math.abs(swingOf(risks[j]));
  const isClearLead = second === undefined || size(top) - size(second) > margin;
  const hiddenShare = (j: number) => risks[j].criticality - risks[j].withoutResources;
  const hidden = range(risks.length).reduce((best, j) => (hiddenShare(j) > hiddenShare(best) ? j : best));
  const { criticality, withoutResources } = risks[hidden];
  const effect = influence(model, risks[top], margin);
  return paragraph(
    effect.length > 0
      ? say`${Named(top)} ${isClearLead ? 'matters' : 'is among those that matter'} most: the ${effect}.`
      : say`No activity’s duration clearly moves the makespan.`,
    hiddenShare(hidden) < NOTABLE_SHARE
      ? []
      : say`With resources, ${named(hidden)} is critical in ${strong(percentText(criticality))} of the rolls; without them, in ${percentText(withoutResources)}.`,
  );
}

export function activitySentence(
  model: RiskModel,
  j: number,
  bands: Bands,
  risk: ActivityRisk,
  margin: number,
): Sentence {
  const time = timeFormat(model);
  const span = ({ low, high }: Band) =>
    time(low) === time(high) ? `at ${time(low)}` : `between ${time(low)} and ${time(high)}`;
  const { criticality, throughLinks, throughResources, withoutResources } = risk;
  const how =
    throughLinks > 0 && throughResources > 0
      ? `${percentText(throughLinks)} through links and the rest through resources`
      : `always through ${throughLinks > 0 ? 'links' : 'resources'}`;
  const effect = influence(model, risk, margin);
  return paragraph(
    say`${Named(j)} starts ${span(bands.starts[j])} and finishes ${span(bands.finishes[j])} (P10 to P90).`,
    criticality === 0
      ? say`It was never critical.`
      : say`It is critical in ${strong(percentText(criticality))} of the rolls, ${how}.`,
    say`Without resources: ${percentText(withoutResources)}.`,
    effect.length > 0 ? say`The ${effect}.` : say`Its duration does not clearly move the makespan.`,
  );
}

export function bandTables(project: Project, bands: Bands, risks: readonly ActivityRisk[]): TableData[] {
  const times = ({ low, median, high }: Band) => [low, median, high].map((time) => roundedTime(project, time));
  const titles = project.activities.map(activityTitle);
  return [
    {
      title: 'Starts and finishes',
      columns: ['Activity', ...['Start', 'Finish'].flatMap((end) => [10, 50, 90].map((rank) => `${end} P${rank}`))],
      rows: titles.map((title, j) => [title, ...times(bands.starts[j]), ...times(bands.finishes[j])]),
    },
    {
      title: 'Criticality, in percent of the rolls',
      columns: ['Activity', 'Critical', 'Through links', 'Through resources', 'Without resources'],
      rows: risks.map(({ criticality, throughLinks, throughResources, withoutResources }, j) => [
        titles[j],
        ...[criticality, throughLinks, throughResources, withoutResources].map(inPercent),
      ]),
    },
  ];
}

export function influenceTable(project: Project, risks: readonly ActivityRisk[]): TableData {
  return {
    title: 'Mean makespan, by each activity’s duration',
    columns: ['Activity', 'If at most its mean', 'If longer', 'Difference', 'Correlation'],
    rows: byInfluence(risks).map((j) => [
      activityTitle(project.activities[j]),
      ...[risks[j].makespanIfShort, risks[j].makespanIfLong, swingOf(risks[j])].map((time) =>
        roundedTime(project, time),
      ),
      Number(risks[j].correlation.toFixed(2)) + 0,
    ]),
  };
}
