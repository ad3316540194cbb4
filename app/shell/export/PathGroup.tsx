import { earlyScene } from '@app/explain/pass/path/early-schedule';
import { hasWholeTimes } from '@app/explain/pass/path/frame';
import { scheduleTikz } from '@app/export/schedule-tikz';
import { useProjectStore } from '@app/project/store';
import { MenuGroup, MenuItem } from '@app/ui/Menu';
import { boxesTikz, pathSlides, subjectOf, timesTable } from '@app/views/step/cpm/export/write-path';
import { useStep } from '@app/views/step/store';
import { inWorker } from '@app/worker/client';
import { TABLE_FORMATS, type TableFormat } from '@core/formats/text-tables';
import { Printer } from 'lucide-react';
import { FormatRow } from './FormatRow';
import { openPrintDialog } from './print-dialog';
import { saveExport } from './save-export';

export function PathGroup({ onClose }: { onClose: () => void }) {
  const project = useProjectStore((state) => state.project);
  const fromDayOne = useStep((state) => state.fromDayOne === true);
  if (!project) return null;
  const counting = { project, fromDayOne: fromDayOne && hasWholeTimes(project) };
  const layOut = () =>
    inWorker(new AbortController().signal, (api) =>
      api.layOutNetwork(project.activities.map(({ predecessors }) => predecessors)),
    );
  const save = (ending: string, write: () => Promise<string> | string) => () => {
    onClose();
    saveExport(async () => ({ ending, blob: new Blob([await write()], { type: 'text/plain;charset=utf-8' }) }));
  };
  const saveTable = (format: TableFormat) =>
    save(`times${TABLE_FORMATS[format].ending}`, () => TABLE_FORMATS[format].write(timesTable(counting)));
  const slides = async () => {
    let text = '';
    for (const part of pathSlides(counting, await layOut())) {
      text += part;
      // Lets the page respond between frames.
      await new Promise((resume) => setTimeout(resume));
    }
    return text;
  };
  const print = () => {
    onClose();
    openPrintDialog(async (close) => {
      const { PrintPath } = await import('@app/views/step/cpm/export/PrintPath');
      return <PrintPath {...counting} onClose={close} />;
    });
  };
  return (
    <MenuGroup title="The whole critical path method">
      <FormatRow
        title="Slides"
        hint="A frame for each step"
        formats={{ Beamer: save('critical path slides.tex', slides) }}
      />
      <FormatRow
        title="Network"
        formats={{ TikZ: save('critical path.tex', async () => boxesTikz(counting, await layOut())) }}
      />
      <FormatRow
        title="Schedule"
        hint="Every activity at its earliest start"
        formats={{
          TikZ: save('earliest starts.tex', () => scheduleTikz(earlyScene(project).plan, subjectOf(counting))),
        }}
      />
      <FormatRow
        title="Times"
        formats={{ CSV: saveTable('csv'), Markdown: saveTable('markdown'), LaTeX: saveTable('latex') }}
      />
      <MenuItem icon={Printer} label="Print the run…" onClick={print} />
    </MenuGroup>
  );
}
