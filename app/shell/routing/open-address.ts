import { isLink, type Link, readLink } from '@app/project/links/link';
import { applySettings } from '@app/project/links/linked-stores';
import { loadProject, openSaved, waitingFor } from '@app/project/saving/autosave';
import { draftText, type RecordKeys, type SavedProject } from '@app/project/saving/record';
import { SCENES_LINK_START } from '@app/project/scenes/recognise';
import { openDraft } from '@app/project/store';
import { isView, showView } from '@app/project/view';
import { dismiss, type Notice, notify } from '@app/ui/notices';
import { messageOf } from '@core/input-error';

/** A database that never answers must not leave the page blank. */
const STORAGE_TIMEOUT_MILLISECONDS = 5000;

let lastNotice: Notice | undefined;

function notifyOnOpen(notice: Notice): undefined {
  lastNotice = notice;
  notify(notice);
}

async function loadSaved({ id, spareId }: RecordKeys, recovered: Promise<void>): Promise<SavedProject | undefined> {
  const loading = recovered.then(async () => (await loadProject(spareId).catch(() => undefined)) ?? loadProject(id));
  const timeout = new Promise<never>((_, reject) =>
    setTimeout(reject, STORAGE_TIMEOUT_MILLISECONDS, new Error("The browser's storage does not answer.")),
  );
  return Promise.race([loading, timeout]).catch((error) => {
    if (waitingFor(id)) return loadProject(id);
    return notifyOnOpen({
      tone: 'error',
      title: 'Your saved project could not be read',
      text: `${messageOf(error)} Its record is left as it is, under Projects.`,
    });
  });
}

const refuse = (text: string) => notifyOnOpen({ tone: 'error', title: 'The link was not opened', text });

function linkAt(address: string | Link) {
  if (typeof address !== 'string') return address;
  return isLink(address) ? readLink(address).catch((error) => refuse(messageOf(error))) : undefined;
}

/**
 * Reads a URL's fragment, and returns a function that puts it on screen. If `place` names a saved project, that wins
 * over the link's project, since the URL may lag an edit behind.
 */
export async function readAddress(address: string | Link, place: RecordKeys | undefined, recovered: Promise<void>) {
  dismiss(lastNotice);
  if (typeof address === 'string' && address.startsWith(SCENES_LINK_START)) {
    return import('@app/project/scenes/walk')
      .then(({ openScenesLink }) => openScenesLink(address))
      .catch((error) => () => refuse(messageOf(error)));
  }
  const [link, saved] = await Promise.all([linkAt(address), place && loadSaved(place, recovered)]);
  return () => {
    if (link) return show(link, saved);
    if (saved) openSaved(saved);
    const view = typeof address === 'string' ? address.slice(1) : '';
    if (isView(view)) showView(view);
  };
}

function show({ view, settings, draft, notes = [] }: Link, saved?: SavedProject): void {
  if (saved && draft && draftText(saved.draft) !== draftText(draft)) {
    // The link is older than the saved project. Opening the project last clears the settings that name activities, as
    // the edit would have done.
    applySettings(settings);
    openSaved(saved);
  } else {
    if (saved) openSaved(saved);
    else if (draft) openDraft(draft, { keep: false });
    else {
      refuse('Its project was too large for a link. Ask for the project as a file, and open that.');
      return;
    }
    if (notes.length > 0) notifyOnOpen({ tone: 'warning', text: notes.join(' ') });
    if (!applySettings(settings) || !isView(view)) {
      notifyOnOpen({
        tone: 'warning',
        text: 'The link asks for a view or method that this version does not know. Its project is shown with the defaults.',
      });
    }
  }
  showView(isView(view) ? view : 'step');
}
