import type { RunExport } from '@app/export/write-run';
import type { TrialRequest } from '@app/mechanisms/bench/trial';
import type { Mapping } from '@core/formats/table/mapping';
import type { Sheet } from '@core/formats/table/sheet';
import type { FormatId } from '@core/formats/write';
import type { ExerciseLevel, ExerciseSettings } from '@core/practice/exercise';
import type { Homework } from '@core/practice/homework';
import type { Draft } from '@core/project/draft';
import type { GeneratorSettings } from '@core/project/generator/settings';
import type { Project, Starts } from '@core/project/model';
import type { SweepPoint } from '@core/search/capacity-sweep';
import type { Solution, SolveOptions } from '@core/search/solve';
import { type Pass, runPass } from '@core/sgs/pass';
import type { Stage } from '@core/sgs/stage';
import type { Design } from '@core/study/design';
import type { PickedFile } from '@core/study/gather';
import type { Task } from '@core/study/tasks';
import { proxy, type Remote, releaseProxy } from 'comlink';

/** About a frame. Longer batches would make the page wait, and each must stay quick to copy. */
const BATCH_MILLISECONDS = 16;

/** Until it is released, the page keeps a callback and all that it refers to. */
function release(callback: object): void {
  (callback as Partial<Remote<object>>)[releaseProxy]?.();
}

/** What the page can ask of a worker. Each heavy part loads on first use. */
export const api = {
  /** Sends stages as they are made. Waiting for each batch to be taken keeps the page from being flooded. */
  async streamPass(project: Project, pass: Pass, onStages: (stages: Stage[]) => unknown): Promise<Stage[]> {
    let batch: Stage[] = [];
    let due = performance.now() + BATCH_MILLISECONDS;
    for (const stage of runPass(project, pass)) {
      if (performance.now() > due && batch.length > 0) {
        await onStages(batch);
        batch = [];
        due = performance.now() + BATCH_MILLISECONDS;
      }
      batch.push(stage);
    }
    release(onStages);
    return batch;
  },

  async readFile(file: File) {
    const { checkFileSize, openProject } = await import('@core/formats/read');
    checkFileSize(file.size, file.name);
    return openProject(new Uint8Array(await file.arrayBuffer()), file.name);
  },

  async readTasks(name: string, sheet: Sheet, mapping: Mapping) {
    const { readTasks } = await import('@core/formats/table/tasks');
    return readTasks(name, sheet, mapping);
  },

  async guessMapping(sheet: Sheet, header: number) {
    const { guessMapping } = await import('@core/formats/table/mapping');
    return guessMapping(sheet, header);
  },

  async planSchedule(project: Project, starts: Starts) {
    const { planSchedule } = await import('@app/charts/schedule/plan');
    return planSchedule(project, starts);
  },

  async writeFile(draft: Draft, formatId: FormatId) {
    const { writeFile } = await import('./write-file');
    return writeFile(draft, formatId);
  },

  async writeRun(project: Project, pass: Pass, what: RunExport) {
    const { writeRun } = await import('@app/export/write-run');
    return writeRun(project, pass, what);
  },

  async generateProject(settings: GeneratorSettings) {
    const { previewGenerated } = await import('@app/shell/start/previews');
    return previewGenerated(settings);
  },

  async generateExercise(settings: ExerciseSettings) {
    const { generateExercise } = await import('@core/practice/exercise');
    return generateExercise(settings);
  },

  async beatableExercise(level: ExerciseLevel, seed: number) {
    const { beatableExercise } = await import('@app/learn/challenge/rivals');
    return beatableExercise(level, seed);
  },

  async rivalsOf(project: Project) {
    const { rivalsOf } = await import('@app/learn/challenge/rivals');
    return rivalsOf(project);
  },

  async previewExamples() {
    const { previewExamples } = await import('@app/shell/start/previews');
    return previewExamples();
  },

  async ruleResult(project: Project, pass: Pass) {
    const { ruleResult } = await import('./rule-results');
    return ruleResult(project, pass);
  },

  async findOptimum(project: Project, seconds: number, onProgress: (solution: Solution) => unknown) {
    const { findOptimum } = await import('./optimum');
    const solution = await findOptimum(project, seconds, onProgress);
    release(onProgress);
    return solution;
  },

  async bestNonDelay(project: Project, seconds: number) {
    const { bestNonDelay } = await import('./optimum');
    return bestNonDelay(project, { seconds });
  },

  async sweepCapacity(
    project: Project,
    resource: number,
    passes: Pass[],
    onProgress: (points: SweepPoint[]) => unknown,
  ) {
    const { sweepCapacity } = await import('./capacity-sweep');
    const points = await sweepCapacity(project, resource, passes, onProgress);
    release(onProgress);
    return points;
  },

  async openSearch(project: Project, method: string, options: SolveOptions) {
    const { searchSession } = await import('./search-session');
    return proxy(searchSession(project, method, options));
  },

  async runTrial(project: Project, request: TrialRequest) {
    const { runTrial } = await import('@app/mechanisms/bench/run-trial');
    return runTrial(project, request);
  },

  async checkHomework(project: Project, pass: Pass, homework: Homework) {
    const { checkHomework } = await import('@core/practice/homework');
    return checkHomework(project, pass, homework);
  },

  async firstChoice(project: Project, pass: Pass) {
    const { firstChoice } = await import('@core/search/sampling/draws');
    return firstChoice(project, pass);
  },

  async lessonFacts() {
    const { lessonFacts } = await import('@app/learn/lessons/facts');
    return lessonFacts();
  },

  async runStudy(seed: number) {
    const { runStudy } = await import('@app/learn/lessons/study');
    return runStudy(seed);
  },

  async gatherFiles(files: readonly PickedFile[]) {
    const { gatherFiles } = await import('@core/study/gather');
    return gatherFiles(files);
  },

  async generateSet(design: Design) {
    const { generateSet } = await import('@core/study/gather');
    return generateSet(design);
  },

  async runTasks(source: string, tasks: readonly Task[]) {
    const { runTasks } = await import('@core/study/run-tasks');
    return runTasks(source, tasks);
  },

  async redoTasks(source: string, tasks: readonly Task[]) {
    const { redoTasks } = await import('@core/study/run-tasks');
    return redoTasks(source, tasks);
  },

  async layOutNetwork(predecessors: readonly (readonly number[])[]) {
    const { layOutNetwork } = await import('@app/charts/network/layout');
    return layOutNetwork(predecessors);
  },
};

export type Api = typeof api;
