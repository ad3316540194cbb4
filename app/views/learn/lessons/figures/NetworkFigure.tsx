import { NetworkPanel } from '@app/charts/network/NetworkPanel';
import { useNetworkLayout } from '@app/charts/network/use-network-layout';
import type { Project } from '@core/project/model';
import { Figure } from './Figure';

export function NetworkFigure({ project }: { project: Project }) {
  return (
    <Figure>
      <NetworkPanel project={project} layout={useNetworkLayout(project)} className="flex-1" />
    </Figure>
  );
}
