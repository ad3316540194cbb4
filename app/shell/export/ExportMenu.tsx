import { useStep } from '@app/views/step/store';
import { ChartsGroup } from './ChartsGroup';
import { PathGroup } from './PathGroup';
import { ProjectGroup } from './ProjectGroup';
import { RunGroup } from './RunGroup';

/** A `MenuGroup` for each kind of thing that can be downloaded. */
export function ExportMenu({ onClose }: { onClose: () => void }) {
  const showsPath = useStep(({ cpm }) => cpm !== undefined);
  return (
    <>
      <ChartsGroup onClose={onClose} />
      {showsPath ? <PathGroup onClose={onClose} /> : <RunGroup onClose={onClose} />}
      <ProjectGroup onClose={onClose} />
    </>
  );
}
