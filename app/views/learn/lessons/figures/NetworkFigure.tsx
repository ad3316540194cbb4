import { NetworkPanel } from '@app/charts/network/NetworkPanel';
import { useNetworkLayout } from '@app/charts/network/use-network-layout';
import type { Project } from '@core/project/model';
import { Figure } from './Figure';

export function NetworkFigure({ project, marked }: { project: Project; marked?: readonly number[] }) {
  const states = marked && project.activities.map((_, j) => (marked.includes(j) ? 'chosen' : 'scheduled'));
  return (
    <Figure>
      <NetworkPanel project={project} states={states} layout={useNetworkLayout(project)} className="flex-1" />
    </Figure>
  );
}
