import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { ErrorBoundary } from 'react-error-boundary';
import { isEmbedded } from './project/embed';
import { startAutosave } from './project/saving/autosave';
import { App } from './shell/App';
import { ErrorFallback } from './shell/ErrorFallback';
import { keepOffline } from './shell/offline';
import { explainPort } from './shell/projects/usual-port';
import { startAddress } from './shell/routing/address';
import { isSingleFile } from './ui/host';
import { watchMissingFiles } from './ui/missing-files';
import { submitFormsOnClick } from './ui/sandbox';
import './styles.css';

watchMissingFiles();
submitFormsOnClick();

// The URL is read before the first render, so that the default example never flashes up before a link's project.
startAddress(startAutosave()).finally(() =>
  createRoot(document.getElementById('root') as HTMLElement).render(
    <StrictMode>
      <ErrorBoundary FallbackComponent={ErrorFallback}>
        <App />
      </ErrorBoundary>
    </StrictMode>,
  ),
);

/** Fetching the rest of the app must not compete with the first screen. */
const OFFLINE_DELAY_MILLISECONDS = 1000;

// Where service workers are refused, the app simply needs the network.
if (import.meta.env.PROD && !isEmbedded && !isSingleFile) {
  setTimeout(() => keepOffline().catch(() => {}), OFFLINE_DELAY_MILLISECONDS);
}

if (!isEmbedded) explainPort();
