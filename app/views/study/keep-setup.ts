// Keeps the form in the browser's storage, and in the link while Study is shown.
import { isEmbedded } from '@app/project/embed';
import { lazyStore } from '@app/ui/indexed-db';
import { localKeys, readLocal, STORAGE_REFUSED, writeLocal } from '@app/ui/local-storage';
import { notify } from '@app/ui/notices';
import type { LoadedFiles } from '@core/study/load-instances';
import { mergeLoaded } from '@core/study/merge-loaded';
import { get, set } from 'idb-keyval';
import { useStudy } from './runner';
import { type Setup, useSetup } from './setup';
import { formOf, isSameForm, readForm, withOwnModules } from './setup-link';
import { useStudyLink } from './store';

const FORM_KEY = 'study-setup';
/** Each module has a key of its own, so that two tabs overwrite only what they edit. */
const MODULE_KEY = 'study-module:';
const FILES_KEY = 'files';

const inDatabase = lazyStore('makespan-lab-study-setup', 'setup');

/** Set while the form is filled from storage or a link. Only the user's own edits are stored. */
let isFilling = false;

function fill(state: Partial<Setup>): void {
  isFilling = true;
  useSetup.setState(state);
  isFilling = false;
}

/** The code that this tab last read or wrote, by the module's name. */
const storedCode = new Map<string, string>();

function storeModules(now: Setup, before: Setup): boolean {
  for (const { name } of before.modules) {
    const isGone = !now.modules.some((module) => module.name === name);
    if (isGone && storedCode.delete(name)) writeLocal(MODULE_KEY + name, undefined);
  }
  const changed = now.modules.filter(({ name, code }) => storedCode.get(name) !== code);
  return changed.every(({ name, code }) => writeLocal(MODULE_KEY + name, code) && storedCode.set(name, code));
}

function storeChange(now: Setup, before: Setup): void {
  if (isFilling) return;
  if (now.files !== before.files) {
    // A failure is not reported, since the files are still on the user's disk.
    inDatabase((store) => set(FILES_KEY, now.files, store)).catch(() => {});
  }
  if ((['origin', 'unit', 'texts', 'methods', 'modules'] as const).every((key) => now[key] === before[key])) return;
  storeForm(now, before);
}

function storeForm(now: Setup, before = now): void {
  writeLocal(FORM_KEY, { ...formOf(now), modules: [] });
  if (storeModules(now, before)) return;
  notify({
    tone: 'warning',
    title: 'Your method is not being saved',
    text: `${STORAGE_REFUSED} Download it to keep it.`,
  });
}

let isRestored = false;

export function restoreSetup(): void {
  if (isRestored || isEmbedded) return;
  isRestored = true;
  const modules = localKeys().flatMap((key) => {
    const code = key.startsWith(MODULE_KEY) && readLocal(key);
    return typeof code === 'string' ? { name: key.slice(MODULE_KEY.length), code } : [];
  });
  for (const { name, code } of modules) storedCode.set(name, code);
  fill({ ...readForm(readLocal(FORM_KEY)), modules });
  useSetup.subscribe(storeChange);
  // A linked set-up also becomes the user's own when they run it.
  useStudy.subscribe(({ running }, before) => running && !before.running && storeForm(useSetup.getState()));
  inDatabase((store) => get<LoadedFiles>(FILES_KEY, store))
    .then((files) => files && fill({ files: mergeLoaded(files, useSetup.getState().files) }))
    .catch(() => {});
}

function openLink(setup: unknown): void {
  const form = readForm(setup);
  if (!form) {
    notify({ tone: 'warning', text: 'The set-up of the study in this link cannot be read.' });
  } else if (isSameForm(form, useStudy.getState().record?.setup)) {
    fill({ editing: false });
  } else {
    fill({ ...withOwnModules(form, useSetup.getState().modules), editing: true, opened: undefined });
  }
}

/** Opens the link's set-up, and keeps the link equal to what is shown until the returned function is called. */
export function linkSetup(): () => void {
  let written: unknown;
  const write = () => {
    const { record } = useStudy.getState();
    const setup = useSetup.getState();
    written = record && !setup.editing ? record.setup : formOf(setup);
    useStudyLink.setState({ setup: written });
  };
  const follow = () => {
    const { setup } = useStudyLink.getState();
    if (setup !== undefined) openLink(setup);
    write();
  };
  follow();
  const subscriptions = [
    useStudyLink.subscribe(({ setup }) => setup !== written && follow()),
    useSetup.subscribe(write),
    useStudy.subscribe(({ record }, before) => record !== before.record && write()),
  ];
  return () => {
    for (const unsubscribe of subscriptions) unsubscribe();
    useStudyLink.setState({ setup: undefined });
  };
}
