import { describePass } from '@app/export/describe-pass';
import type { RunExport } from '@app/export/write-run';
import { useProjectStore } from '@app/project/store';
import { MenuGroup, MenuItem } from '@app/ui/Menu';
import { notify } from '@app/ui/notices';
import { useStep } from '@app/views/step/store';
import { inWorker } from '@app/worker/client';
import { messageOf } from '@core/input-error';
import type { Project } from '@core/project/model';
import type { Pass } from '@core/rules/pass';
import { Printer } from 'lucide-react';
import { createRoot } from 'react-dom/client';
import { FormatRow } from './FormatRow';
import { saveExport } from './save-export';

/** Opens the print dialog in its own React root, because it stays open after the menu closes. */
async function printRun(project: Project, pass: Pass): Promise<void> {
  try {
    const { PrintRun } = await import('@app/explain/pass/print/RunPages');
    const host = document.body.appendChild(document.createElement('div'));
    const root = createRoot(host);
    const close = () => {
      root.unmount();
      host.remove();
    };
    root.render(<PrintRun project={project} pass={pass} onClose={close} />);
  } catch (error) {
    notify({ tone: 'error', title: 'The pages were not made', text: messageOf(error) });
  }
}

export function RunGroup({ onClose }: { onClose: () => void }) {
  const project = useProjectStore((state) => state.project);
  const pass = useStep((state) => state.pass);
  if (!project) return null;
  const save = (what: RunExport) => () => {
    onClose();
    saveExport(async () => {
      const { ending, text } = await inWorker(new AbortController().signal, (api) => api.writeRun(project, pass, what));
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
