import { isSingleFile } from '@app/ui/host';
import { explainDownload, openTab } from '@app/ui/sandbox';

const LINK = 'inline-block py-1 text-accent underline';

/** The foot of the projects menu: the licences, and the app as a single file. */
export function AboutApp({ onShowLicenses }: { onShowLicenses: () => void }) {
  return (
    <p className="mt-1.5 border-t border-line px-2.5 pt-1.5 text-xs text-faint">
      Makespan Lab is open source.{' '}
      {isSingleFile ? (
        <button type="button" className={LINK} onClick={onShowLicenses}>
          Licences
        </button>
      ) : (
        <>
          <a href="./licenses.html" target="_blank" rel="noopener" className={LINK} onClick={openTab}>
            Licences
          </a>
          <br />
          <a href="./makespan-lab.html" download="makespan-lab.html" className={LINK} onClick={explainDownload}>
            Download the app as one file
          </a>
          , for a USB stick.
        </>
      )}
    </p>
  );
}
