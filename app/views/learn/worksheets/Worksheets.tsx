import { PagePreview } from '@app/export/print/PagePreview';
import { Pager } from '@app/export/print/Pager';
import { Printout } from '@app/export/print/Printout';
import { Button } from '@app/ui/Button';
import { printPage } from '@app/ui/sandbox';
import clsx from 'clsx';
import { Printer } from 'lucide-react';
import { useState } from 'react';
import { flushSync } from 'react-dom';
import type { SectionProps } from '../section';
import { SettingsForm } from './SettingsForm';
import { DEFAULT_TITLE } from './SheetParts';
import { SolutionSheet } from './SolutionSheet';
import { readSettings, writeSettings } from './settings';
import { TaskSheet } from './TaskSheet';
import { useSheets } from './use-sheets';

const SHEETS = { worksheets: TaskSheet, solutions: SolutionSheet };

export function Worksheets({ project, page, onPage }: SectionProps) {
  const settings = readSettings(page);
  const { value: sheets = [], error, done, stale } = useSheets(settings, project);
  const [previewIndex, setPreviewIndex] = useState(0);
  const [printed, setPrinted] = useState<keyof typeof SHEETS>('worksheets');

  const index = Math.min(previewIndex, sheets.length - 1);
  const title = settings.title.trim() || DEFAULT_TITLE;
  const format = { paper: settings.paper, orientation: 'portrait' } as const;
  const ready = done && !error;
  const Printed = SHEETS[printed];
  const printAll = (kind: keyof typeof SHEETS) => {
    flushSync(() => setPrinted(kind));
    printPage();
  };

  return (
    <div className="grid min-h-0 flex-1 grid-cols-1 gap-3 p-3 desk:grid-cols-[22.5rem_1fr] desk:grid-rows-1 presenting:grid-cols-1">
      <section aria-label="Worksheet settings" className="card flex flex-col gap-3 overflow-y-auto p-4">
        <h2 className="text-base font-semibold">Worksheets and worked solutions</h2>
        <SettingsForm settings={settings} onChange={(change) => onPage(writeSettings({ ...settings, ...change }))} />
        <p role="status" className="mt-auto text-soft">
          {!done && `Preparing… ${stale ? '' : `${sheets.length} of ${settings.variants}`}`}
          {ready && 'The print dialog can also save a PDF.'}
        </p>
        <div className="grid grid-cols-2 gap-2">
          <Button look="primary" disabled={!ready} onClick={() => printAll('worksheets')}>
            <Printer aria-hidden />
            Print worksheets
          </Button>
          <Button disabled={!ready} onClick={() => printAll('solutions')}>
            <Printer aria-hidden />
            Print solutions
          </Button>
        </div>
      </section>
      <div className="flex min-h-0 min-w-0 flex-col gap-2 presenting:not-has-[[role=alert]]:hidden">
        {error && (
          <p role="alert" className="card m-auto max-w-md p-4 text-bad">
            {error}
          </p>
        )}
        {sheets.length > 1 && <Pager noun="variant" index={index} count={sheets.length} onChange={setPreviewIndex} />}
        {sheets.length > 0 && (
          <section
            aria-label="Preview"
            // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, and holds nothing else to focus
            tabIndex={0}
            className={clsx(
              'grid min-h-0 items-start gap-3 overflow-y-scroll p-1 md:grid-cols-2',
              stale && 'opacity-60',
            )}
          >
            {Object.entries(SHEETS).map(([kind, Sheet]) => (
              <PagePreview key={kind} {...format}>
                <Sheet sheet={sheets[index]} title={title} />
              </PagePreview>
            ))}
          </section>
        )}
      </div>
      {ready && (
        <Printout
          {...format}
          pages={() => sheets.map((sheet) => <Printed key={sheet.label} {...{ sheet, title }} />)}
        />
      )}
    </div>
  );
}
