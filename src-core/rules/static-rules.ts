import { sumOf } from '../numbers';
import { criticalPath } from '../project/critical-path';
import type { Project } from '../project/model';
import { reachability } from '../project/reachability';
import { amountInUnits, timeInUnits } from '../project/ticks';
import { SCHEMES } from '../sgs/stage';
import { earliestStartByLinks, latestFinishByLinks } from './link-calculations';
import { type Rule, terms } from './rule';

type StaticRule = Omit<Rule, 'timing' | 'schemes' | 'value' | 'calculation'> & {
  value(activity: number, project: Project): number;
  calculation(activity: number, project: Project): string;
};

function staticRule({ value, calculation, ...description }: StaticRule): Rule {
  return {
    ...description,
    timing: 'static',
    schemes: SCHEMES,
    value: (activity, { project }) => value(activity, project),
    calculation: (activity, { project }) => calculation(activity, project),
  };
}

const duration = (j: number, project: Project) => project.activities[j].duration;

function countOf(activities: readonly number[], project: Project): string {
  return `|{${terms(activities, (i) => project.activities[i].id)}}|`;
}

export const STATIC_RULES: readonly Rule[] = [
  staticRule({
    id: 'LFT',
    title: 'latest finish time',
    quantity: 'latest finish',
    unit: 'time',
    takes: 'min',
    formula: 'LF_j',
    basis: 'time',
    scope: 'global',
    inChapter: true,
    value: (j, project) => criticalPath(project).latestFinish[j],
    calculation(j, project) {
      const { successors } = project.activities[j];
      if (successors.length === 0) return 'the critical path length, as nothing follows';
      if (successors.some((i) => project.activities[i].links)) return latestFinishByLinks(project, j);
      const starts = terms(
        successors,
        (i) => `${timeInUnits(project, criticalPath(project).latestStart[i])} for ${project.activities[i].id}`,
      );
      return `least latest start of its successors (${starts})`;
    },
  }),
  staticRule({
    id: 'LST',
    title: 'latest start time',
    quantity: 'latest start',
    unit: 'time',
    takes: 'min',
    formula: 'LF_j − p_j',
    basis: 'time',
    scope: 'global',
    inChapter: true,
    value: (j, project) => criticalPath(project).latestStart[j],
    calculation: (j, project) =>
      `${timeInUnits(project, criticalPath(project).latestFinish[j])} − ${timeInUnits(project, duration(j, project))}`,
  }),
  staticRule({
    id: 'MSLK',
    title: 'minimum slack',
    quantity: 'slack',
    unit: 'time',
    takes: 'min',
    formula: 'LF_j − EF_j',
    basis: 'time',
    scope: 'global',
    inChapter: true,
    value: (j, project) => criticalPath(project).slack[j],
    calculation: (j, project) =>
      `${timeInUnits(project, criticalPath(project).latestFinish[j])} − ${timeInUnits(project, criticalPath(project).earliestFinish[j])}`,
  }),
  staticRule({
    id: 'MTS',
    title: 'most total successors',
    quantity: 'successor count',
    takes: 'max',
    formula: 'number of direct and indirect successors',
    basis: 'network',
    scope: 'global',
    inChapter: true,
    value: (j, project) => reachability(project).successorCounts[j],
    calculation(j, project) {
      const successors = [...project.activities.keys()].filter((i) => reachability(project).precedes(j, i));
      return countOf(successors, project);
    },
  }),
  staticRule({
    id: 'GRPW',
    title: 'greatest rank positional weight',
    quantity: 'positional weight',
    unit: 'time',
    takes: 'max',
    formula: 'p_j + Σ p_i over direct successors',
    basis: 'network',
    scope: 'global',
    inChapter: true,
    value: (j, project) => duration(j, project) + sumOf(project.activities[j].successors, (i) => duration(i, project)),
    calculation: (j, project) =>
      terms([j, ...project.activities[j].successors], (i) => timeInUnits(project, duration(i, project)), ' + '),
  }),
  staticRule({
    id: 'SPT',
    title: 'shortest processing time',
    quantity: 'duration',
    unit: 'time',
    takes: 'min',
    formula: 'p_j',
    basis: 'time',
    scope: 'local',
    inChapter: true,
    value: duration,
    calculation: () => 'its duration',
  }),
  staticRule({
    id: 'LPT',
    title: 'longest processing time',
    quantity: 'duration',
    unit: 'time',
    takes: 'max',
    formula: 'p_j',
    basis: 'time',
    scope: 'local',
    inChapter: false,
    value: duration,
    calculation: () => 'its duration',
  }),
  staticRule({
    id: 'MIS',
    title: 'most immediate successors',
    quantity: 'direct successor count',
    takes: 'max',
    formula: 'number of direct successors',
    basis: 'network',
    scope: 'local',
    inChapter: false,
    value: (j, project) => project.activities[j].successors.length,
    calculation: (j, project) => countOf(project.activities[j].successors, project),
  }),
  staticRule({
    id: 'GRD',
    title: 'greatest resource demand',
    quantity: 'resource work',
    unit: 'work',
    takes: 'max',
    formula: 'p_j · Σ_k r_{jk}',
    basis: 'resource',
    scope: 'local',
    inChapter: false,
    value: (j, project) => duration(j, project) * sumOf(project.activities[j].demands, (demand) => demand),
    calculation: (j, project) =>
      `${timeInUnits(project, duration(j, project))} · (${terms(project.activities[j].demands, (units) => amountInUnits(project, units), ' + ') || 0})`,
  }),
  staticRule({
    id: 'EST',
    title: 'earliest start time',
    quantity: 'earliest start',
    unit: 'time',
    takes: 'min',
    formula: 'ES_j',
    basis: 'time',
    scope: 'global',
    inChapter: false,
    value: (j, project) => criticalPath(project).earliestStart[j],
    calculation(j, project) {
      const { predecessors, links, release } = project.activities[j];
      if (links || release) return earliestStartByLinks(project, j);
      if (predecessors.length === 0) return 'the project start, as nothing precedes';
      const { earliestFinish } = criticalPath(project);
      const finishes = terms(
        predecessors,
        (i) => `${timeInUnits(project, earliestFinish[i])} for ${project.activities[i].id}`,
      );
      return `greatest earliest finish of its predecessors (${finishes})`;
    },
  }),
  staticRule({
    id: 'EFT',
    title: 'earliest finish time',
    quantity: 'earliest finish',
    unit: 'time',
    takes: 'min',
    formula: 'ES_j + p_j',
    basis: 'time',
    scope: 'global',
    inChapter: false,
    value: (j, project) => criticalPath(project).earliestFinish[j],
    calculation: (j, project) =>
      `${timeInUnits(project, criticalPath(project).earliestStart[j])} + ${timeInUnits(project, duration(j, project))}`,
  }),
  staticRule({
    id: 'FIFO',
    title: 'project order',
    quantity: 'position',
    takes: 'min',
    formula: 'position in the project',
    basis: 'none',
    scope: 'local',
    inChapter: false,
    value: (j) => j + 1,
    calculation: () => 'its row',
  }),
];
