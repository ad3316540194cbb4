import { describePass } from '@app/export/describe-pass';
import type { RunExport } from '@app/export/write-run';
import { useProjectStore } from '@app/project/store';
import { MenuGroup, MenuItem } from '@app/ui/Menu';
import { useStep } from '@app/views/step/store';
import { inWorker } from '@app/worker/client';
import type { Project } from '@core/project/model';
import type { Pass } from '@core/rules/pass';
import { Printer } from 'lucide-react';
import { FormatRow } from './FormatRow';
import { openPrintDialog } from './print-dialog';
import { saveExport } from './save-export';

const printRun = (project: Project, pass: Pass) =>
  openPrintDialog(async (onClose) => {
    const { PrintRun } = await import('@app/explain/pass/print/RunPages');
    return <PrintRun {...{ project, pass, onClose }} />;
  });

export function RunGroup({ onClose }: { onClose: () => void }) {
  const project = useProjectStore((state) => state.project);
  const pass = useStep((state) => state.pass);
  if (!project) return null;
  const save = (what: RunExport) => () => {
    onClose();
    saveExport(async () => {
      const { notes } = useProjectStore.getState().draft;
      const { ending, text } = await inWorker(new AbortController().signal, (api) =>
        api.writeRun(project, pass, what, notes),
      );
      return { ending, blob: new Blob([text], { type: 'text/plain;charset=utf-8' }) };
    });
  };
  const saveSlides = () => {
    onClose();
    saveExport(async () => {
      const { writeSlides } = await import('@app/explain/pass/print/write-slides');
      return { ending: 'slides.tex', blob: await writeSlides(project, pass, useStep.getState().granularity) };
    });
  };
  return (
    <MenuGroup title={`The whole run in Step: ${describePass(pass)}`}>
      <FormatRow
        title="Slides"
        hint="A frame for each step, at the step size chosen in Step"
        formats={{ Beamer: saveSlides }}
      />
      <FormatRow title="Network" formats={{ TikZ: save('network') }} />
      <FormatRow title="Schedule" hint="Gantt chart and profiles" formats={{ TikZ: save('schedule') }} />
      <FormatRow
        title="Levelled plan"
        hint="Each task on its scheduled dates, with a unit of time as a working day"
        formats={{ 'MS Project': save('plan') }}
      />
      <FormatRow title="Stage table" formats={{ CSV: save('csv'), Markdown: save('markdown'), LaTeX: save('latex') }} />
      <MenuItem
        icon={Printer}
        label="Print the run…"
        onClick={() => {
          onClose();
          printRun(project, pass);
        }}
      />
    </MenuGroup>
  );
}
