import { notify } from '@app/ui/notices';
import { messageOf } from '@core/input-error';
import type { ReactNode } from 'react';
import { createRoot } from 'react-dom/client';

/** Opens a print dialog in its own React root, because it stays open after the menu closes. */
export async function openPrintDialog(load: (onClose: () => void) => Promise<ReactNode>): Promise<void> {
  try {
    const host = document.createElement('div');
    const root = createRoot(host);
    const dialog = await load(() => {
      root.unmount();
      host.remove();
    });
    document.body.append(host);
    root.render(dialog);
  } catch (error) {
    notify({ tone: 'error', title: 'The pages were not made', text: messageOf(error) });
  }
}
