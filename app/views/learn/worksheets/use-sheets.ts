import type { NetworkLayout } from '@app/charts/network/layout';
import type { Run } from '@app/explain/pass/use-run';
import { callbackUntil } from '@app/worker/callback';
import { useWorkerResult, type WorkerJob } from '@app/worker/use-worker-result';
import { InputError } from '@core/input-error';
import type { Project } from '@core/project/model';
import { findRule } from '@core/rules/registry';
import type { Stage } from '@core/sgs/stage';
import { useCallback } from 'react';
import type { WorksheetSettings } from './settings';

/** One variant, solved. */
export interface Sheet {
  readonly run: Run;
  readonly layout: NetworkLayout;
  /** The settings that reproduce this variant, as printed on the sheet. */
  readonly label: string;
}

const MAX_ACTIVITIES = 62;
const MAX_RESOURCES = 6;

function checkFitsOnPaper(project: Project | undefined): Project {
  if (!project) throw new InputError('The current project has faults. Mend them in Edit, or print new exercises.');
  if (project.activities.length > MAX_ACTIVITIES || project.resources.length > MAX_RESOURCES) {
    throw new InputError(
      `The current project is too large to solve on paper. A worksheet holds up to ${MAX_ACTIVITIES} activities and ${MAX_RESOURCES} resources.`,
    );
  }
  return project;
}

/** The variants arrive one by one. */
export function useSheets(settings: WorksheetSettings, current: Project | undefined) {
  const { source, level, scheme, rule, ties, seed: firstSeed, variants } = settings;
  const job: WorkerJob<Sheet[]> = useCallback(
    async (api, report, signal) => {
      if (findRule(rule).seeded) throw new InputError(`${rule} draws its own numbers, so it cannot be worked by hand.`);
      const pass = { scheme, rule };
      const solve = async (project: Project, label: string): Promise<Sheet> => {
        const stages: Stage[] = [];
        const onStages = (batch: Stage[]) => stages.push(...batch);
        onStages(await api.streamPass(project, pass, callbackUntil(signal, onStages)));
        const layout = await api.layOutNetwork(project.activities.map(({ predecessors }) => predecessors));
        return { run: { project, pass, stages, complete: true }, layout, label: `${label} · ${scheme} ${rule}` };
      };
      if (source === 'project') {
        const project = checkFitsOnPaper(current);
        return [await solve(project, project.name)];
      }
      const sheets = [];
      for (let seed = firstSeed; seed < firstSeed + variants; seed++) {
        const project = await api.generateExercise({ level, seed, scheme, rule, allowTies: ties });
        sheets.push(await solve(project, `Seed ${seed} · level ${level}${ties ? ' with ties' : ''}`));
        if (sheets.length % 10 === 1) report([...sheets]);
      }
      return sheets;
    },
    [source, level, scheme, rule, ties, firstSeed, variants, current],
  );
  return useWorkerResult(job);
}
