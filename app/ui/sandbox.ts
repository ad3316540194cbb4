// A learning platform may show the app in a sandboxed frame, where the browser ignores forms, downloads, printing and
// new tabs without a word.
import { isFramed } from './host';
import { notify } from './notices';

const WAY_OUT = 'Open the app in a tab of its own, or ask the page’s owner for';
const PRINT_MILLISECONDS = 1500;

/**
 * Without `allow-forms` the browser sends no submit event, so the app sends its own. Enter in a field needs no extra
 * care: it clicks the form's submit button.
 */
export function submitFormsOnClick(): void {
  addEventListener('click', (event) => {
    const submitter = event.target instanceof Element ? event.target.closest('button') : null;
    const form = submitter?.type === 'submit' && submitter.form;
    if (!form || event.defaultPrevented) return;
    event.preventDefault();
    if (!form.noValidate && !form.reportValidity()) return;
    form.dispatchEvent(new SubmitEvent('submit', { bubbles: true, cancelable: true, submitter }));
  });
}

let downloadExplained = false;

/** A page cannot tell whether a download was blocked, so in a frame the first one comes with a hint. */
export function explainDownload(): void {
  if (!isFramed || downloadExplained) return;
  downloadExplained = true;
  notify({ tone: 'warning', text: `If no file arrives, this frame blocks downloads. ${WAY_OUT} allow-downloads.` });
}

export function printPage(): void {
  if (isFramed) {
    const explain = () => notify({ tone: 'warning', text: `This frame blocks printing. ${WAY_OUT} allow-modals.` });
    const timer = setTimeout(explain, PRINT_MILLISECONDS);
    addEventListener('beforeprint', () => clearTimeout(timer), { once: true });
  }
  print();
}

/** Follows a link in a new tab. Unlike `target="_blank"`, this can tell when the tab is refused. */
export function openTab(event: { currentTarget: HTMLAnchorElement; preventDefault(): void }): void {
  if (!isFramed) return;
  event.preventDefault();
  if (open(event.currentTarget.href)) return;
  notify({
    tone: 'warning',
    text: 'This frame blocks new tabs. Open the link from its context menu, or ask the page’s owner for allow-popups.',
  });
}
