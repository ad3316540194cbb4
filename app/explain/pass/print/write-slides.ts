import { inWorker } from '@app/worker/client';
import type { Project } from '@core/project/model';
import type { Pass } from '@core/rules/pass';
import type { Granularity } from '../cursor';
import { beamerParts, checkSlideSize } from './beamer';

export async function writeSlides(project: Project, pass: Pass, granularity: Granularity): Promise<Blob> {
  checkSlideSize(project);
  const { stages, layout } = await inWorker(new AbortController().signal, async (api) => ({
    stages: await api.recordPass(project, pass),
    layout: await api.layOutNetwork(project.activities.map(({ predecessors }) => predecessors)),
  }));
  const parts: string[] = [];
  for (const part of beamerParts({ project, pass, stages, complete: true }, layout, granularity)) {
    parts.push(part);
    // Lets the page respond between frames.
    await new Promise((resume) => setTimeout(resume));
  }
  return new Blob(parts, { type: 'text/plain;charset=utf-8' });
}
