import { useView } from '@app/project/view';
import { useStep } from '@app/views/step/store';
import { ChartsGroup } from './ChartsGroup';
import { PathGroup } from './PathGroup';
import { ProjectGroup } from './ProjectGroup';
import { RiskGroup } from './RiskGroup';
import { RunGroup } from './RunGroup';

/** A `MenuGroup` for each kind of thing that can be downloaded. */
export function ExportMenu({ onClose }: { onClose: () => void }) {
  const showsPath = useStep(({ cpm }) => cpm !== undefined);
  const showsRisk = useView(({ view }) => view === 'risk');
  const Results = showsRisk ? RiskGroup : showsPath ? PathGroup : RunGroup;
  return (
    <>
      <ChartsGroup onClose={onClose} />
      <Results onClose={onClose} />
      <ProjectGroup onClose={onClose} />
    </>
  );
}
