import { chapterExample } from '@core/project/chapter-example';
import type { Project } from '@core/project/model';
import { create } from 'zustand';

export const useProjectStore = create<{ project: Project }>(() => ({ project: chapterExample }));

export const useProject = () => useProjectStore((state) => state.project);

export function showProject(project: Project): void {
  useProjectStore.setState({ project });
}
