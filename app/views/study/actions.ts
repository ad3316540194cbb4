import { passOfSchedule, showInCompare } from '@app/explain/pass/open-in-view';
import { startsInUnits } from '@app/explain/search/run/side-of-schedule';
import { openDraft, useProjectStore } from '@app/project/store';
import { useView } from '@app/project/view';
import { notify } from '@app/ui/notices';
import { inWorker } from '@app/worker/client';
import { messageOf } from '@core/input-error';
import { parsePassName } from '@core/rules/pass-name';
import { boundsFor } from '@core/study/bounds';
import type { LoadedFiles, PickedFile } from '@core/study/load-instances';
import { mergeLoaded, NOTHING_LOADED } from '@core/study/merge-loaded';
import { budgetText, definitionOf } from '@core/study/plan';
import type { Trial } from '@core/study/study';
import { listWords, plural } from '@core/text';
import { openImport } from './import/import-store';
import { withConsent } from './own/consent';
import { addModuleFile, declareParameters, isModuleName } from './own/modules';
import { addBounds, startStudy, useStudy } from './runner';
import { type Form, readSetup, useSetup } from './setup';
import { formOf } from './setup-link';

let queue = Promise.resolve();

/** Queues the jobs, so that files dropped while others are being read are not lost. */
function whileBusy(text: string, job: (signal: AbortSignal) => Promise<void>): void {
  queue = queue.then(async () => {
    const controller = new AbortController();
    useSetup.setState({ busy: { text, cancel: () => controller.abort() } });
    try {
      await job(controller.signal);
    } catch (error) {
      if (!controller.signal.aborted) notify({ tone: 'error', text: messageOf(error) });
    }
    useSetup.setState({ busy: undefined });
  });
}

/** The user's code runs only once they have seen it. A module that does not load leaves the current study as it is. */
export function start(wanted: Form): void {
  const setup = formOf(wanted);
  withConsent(setup.modules, () => prepare(setup));
}

function prepare(setup: Form): void {
  whileBusy('Preparing the projects…', async (signal) => {
    for (const module of setup.modules) await declareParameters(signal, module);
    const { design, plan } = readSetup({ ...useSetup.getState(), ...setup });
    const set = design
      ? { ...NOTHING_LOADED, members: await inWorker(signal, (api) => api.generateSet(design)) }
      : useSetup.getState().files;
    const title = design
      ? `${plural(set.members.length, 'generated project')} of ${plural(design.activities, 'activity', 'activities')}`
      : plural(set.members.length, 'instance');
    startStudy({ ...set, plan, title, design, setup });
    useSetup.setState({ editing: false });
  });
}

/**
 * Reads dropped or chosen files. While results are shown, lists of bounds are added to that study; instances always go
 * to the form for the next study.
 */
export function addFiles(picked: PickedFile[] | Promise<PickedFile[]>): void {
  whileBusy('Reading the files…', async (signal) => {
    const all = await picked;
    // Only a module that is dropped by itself counts, not a script that lies in a folder of instances.
    const files = all.filter(({ path }) => !isModuleName(path));
    for (const { path, content } of all) if (isModuleName(path)) await addModuleFile(path, content);
    if (files.length === 0 && all.length > 0) return;
    const showsResults = useStudy.getState().record && !useSetup.getState().editing;
    if (showsResults && files.length === 1 && (await inWorker(signal, (api) => api.isResultsFile(files[0].content)))) {
      return openImport(files[0]);
    }
    const found = await inWorker(signal, (api) => api.loadFiles(files));
    if (found.members.length + found.lists.length + found.skipped.length === 0) {
      notify({ tone: 'warning', text: 'There are no files in what you chose.' });
    } else if (showsResults && found.members.length === 0) {
      applyBounds(found);
    } else {
      useSetup.setState(({ files }) => ({
        files: mergeLoaded(showsResults ? NOTHING_LOADED : files, found),
        origin: 'files',
        editing: true,
      }));
    }
  });
}

function applyBounds({ lists, skipped }: LoadedFiles): void {
  if (skipped.length > 0) notify({ tone: 'error', title: 'Skipped', text: listWords(skipped, 3) });
  if (lists.length === 0) return;
  const members = useStudy.getState().record?.members ?? [];
  const covered = members.filter(({ instance }) => boundsFor(lists, instance.name)).length;
  const names = listWords(lists.map(({ name }) => name));
  addBounds(lists);
  notify({
    tone: covered > 0 ? 'info' : 'warning',
    text: `${names}: bounds for ${covered} of ${plural(members.length, 'instance')}.`,
  });
}

export function compareTrials(trial: Trial, against?: Trial): void {
  const { record } = useStudy.getState();
  if (!record) return;
  const { plan } = record;
  const { source } = record.members[trial.instance];
  const trials = against ? [trial, against] : [trial];
  whileBusy('Making the schedule again…', async (signal) => {
    const schedules = await inWorker(signal, (api) => api.redoTasks(source, trials, plan));
    if (useView.getState().view !== 'study') return;
    openDraft(JSON.parse(source), { keep: false });
    const { project } = useProjectStore.getState();
    if (!project) return;
    const [right, left] = trials.map(({ method, budget, seed }, place) => {
      const definition = definitionOf(plan, method);
      const pass = plan.methods.includes(method) && !definition.justify && parsePassName(definition.method);
      if (pass) return { pass: { ...pass, seed } };
      const starts = schedules[place];
      return {
        pass: passOfSchedule(project, starts),
        starts: startsInUnits(project, starts),
        label: plan.methods.includes(method) ? `${method}, ${budgetText(plan, budget)}` : method,
      };
    });
    showInCompare(right, left);
  });
}
