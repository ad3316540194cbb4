import { reloadedForUpdate } from '@app/ui/missing-files';
import './view-stores';
import { isEmbedded } from '@app/project/embed';
import { fragmentOf, isLink, type LinkBody, writeBody } from '@app/project/links/link';
import { onSettingsChange, readSettings } from '@app/project/links/linked-stores';
import { useAutosave } from '@app/project/saving/autosave';
import { newId, recordKeysSchema } from '@app/project/saving/record';
import { useProjectStore } from '@app/project/store';
import { isView, showView, useView, VIEW_TITLES } from '@app/project/view';
import { readLocal, writeLocal } from '@app/ui/local-storage';
import { isAnotherPage, learnSchema, useLearn } from '@app/views/learn/store';
import * as v from 'valibot';
import { create } from 'zustand';
import { forgetScreen, keepScreen, readScreen } from './last-screen';
import { readAddress } from './open-address';

/**
 * The state of a history entry, which is not part of the shareable URL. `place` holds the keys of the saved project.
 * `trail` is a group id: all entries made since a link was opened share it, and differ only in their view and their
 * page of Learn. Browsers store these field names.
 */
const entrySchema = v.object({
  trail: v.string(),
  view: v.string(),
  place: v.optional(recordKeysSchema),
  learn: v.optional(learnSchema),
});

/** Safari refuses more than 100 changes of the history in 30 seconds. */
const THROTTLE_MILLISECONDS = 350;
const QUIET_MILLISECONDS = 120;
const LAST_ENTRY = 'last';

export const useAddress = create<{ body?: LinkBody }>(() => ({}));

let groupId = newId();
/** Set while a URL is being opened. Until that ends, changes on screen must not overwrite the URL. */
let pendingNavigation: object | undefined;
let outdated = false;
let updating = false;

export const currentBody = () => writeBody(useProjectStore.getState().draft, readSettings());

function writeEntry(method: 'pushState' | 'replaceState'): void {
  if (pendingNavigation) return;
  const { view } = useView.getState();
  const { target } = useAutosave.getState();
  const place = target && { id: target.id, spareId: target.spareId };
  const entry = { trail: groupId, view, place, learn: view === 'learn' ? useLearn.getState() : undefined };
  try {
    // A whole URL, because in a `srcdoc` frame a fragment would count from the outer page's address.
    history[method](entry, '', location.href.split('#')[0] + fragmentOf(view, useAddress.getState().body));
  } catch {
    // The browser's rate limit was hit, so try again later.
    updateSoon();
  }
  document.title = `${useProjectStore.getState().draft.name} · ${VIEW_TITLES[view]} · Makespan Lab`;
  if (isEmbedded) return;
  writeLocal(LAST_ENTRY, entry);
  writeLocal(LAST_ENTRY, entry, 'sessionStorage');
}

/** Updates the URL, throttled: at once the first time, then at most every `THROTTLE_MILLISECONDS`. */
async function updateSoon(): Promise<void> {
  outdated = true;
  if (updating) return;
  updating = true;
  // Waits for the current action to end, since it may change several stores.
  await Promise.resolve();
  while (outdated) {
    outdated = false;
    useAddress.setState({ body: await currentBody() });
    writeEntry('replaceState');
    await new Promise((resolve) => setTimeout(resolve, THROTTLE_MILLISECONDS));
  }
  updating = false;
}

let quietTimer: ReturnType<typeof setTimeout> | undefined;

/** Packing a large project's URL would delay the paint of the step that changed it. */
function updateWhenQuiet(): void {
  clearTimeout(quietTimer);
  quietTimer = setTimeout(updateSoon, QUIET_MILLISECONDS);
}

async function follow(read: () => Promise<() => void>, nextGroupId = newId()): Promise<void> {
  const mine = {};
  pendingNavigation = mine;
  const show = await read();
  if (pendingNavigation !== mine) return;
  show();
  groupId = nextGroupId;
  const body = await currentBody();
  if (pendingNavigation !== mine) return;
  useAddress.setState({ body });
  pendingNavigation = undefined;
  writeEntry('replaceState');
}

const entryOf = (data: unknown) => (v.is(entrySchema, data) ? data : undefined);

function onHistoryMove(): void {
  const entry = entryOf(history.state);
  const showPage = () => entry?.learn && useLearn.setState(entry.learn);
  if (entry?.trail !== groupId) {
    follow(async () => {
      const show = await readAddress(location.hash, entry?.place, Promise.resolve());
      return () => {
        show();
        // The URL is throttled, so it may name the page before.
        showPage();
      };
    }, entry?.trail);
    return;
  }
  // The entry's URL holds an older state of the project. Only its page is restored, so that Back never undoes an edit.
  pendingNavigation = {};
  showPage();
  if (isView(entry.view)) showView(entry.view);
  pendingNavigation = undefined;
  writeEntry('replaceState');
}

/** Opens what the URL asks for, and from then on keeps the URL a link to what is on screen. */
export async function startAddress(recovered: Promise<void>): Promise<void> {
  const [navigation] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  const isReload = (navigation?.type === 'reload' || reloadedForUpdate) && !isEmbedded;
  const screen = isEmbedded ? undefined : readScreen();
  // An entry that is rewritten while the page reloads can lose its state, so the tab keeps a copy.
  const entry = (isReload && entryOf(readLocal(LAST_ENTRY, 'sessionStorage'))) || entryOf(history.state);
  // A visit without a link reopens the user's saved project, if one was on screen last.
  const last = isLink(location.hash) || isEmbedded ? undefined : entryOf(readLocal(LAST_ENTRY));
  const fragment = location.hash || (last?.place ? fragmentOf(last.view) : '');

  useProjectStore.subscribe(updateSoon);
  onSettingsChange(updateWhenQuiet);
  useView.subscribe(({ view }, before) => view !== before.view && writeEntry('pushState'));
  useLearn.subscribe(
    (now, before) => useView.getState().view === 'learn' && isAnotherPage(now, before) && writeEntry('pushState'),
  );
  // Not throttled, or a reload straight after the first edit would not find the saved project.
  useAutosave.subscribe(({ target }, before) => target?.id !== before.target?.id && writeEntry('replaceState'));
  addEventListener('popstate', onHistoryMove);
  addEventListener('pagehide', ({ persisted }) => !persisted && !pendingNavigation && !isEmbedded && keepScreen());
  await follow(() => readAddress((isReload && screen) || fragment, (entry ?? last)?.place, recovered), entry?.trail);
  if (!isEmbedded) forgetScreen();
}
