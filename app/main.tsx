import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { App } from './shell/App';
import { startAddress } from './state/links/address';
import { startAutosave } from './state/saving/autosave';
import './styles.css';

// The address is read first, so that the example never flashes up before a link's project.
startAddress(startAutosave()).finally(() =>
  createRoot(document.getElementById('root') as HTMLElement).render(
    <StrictMode>
      <App />
    </StrictMode>,
  ),
);
