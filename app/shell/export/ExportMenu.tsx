import { ChartsGroup } from './ChartsGroup';
import { ProjectGroup } from './ProjectGroup';
import { RunGroup } from './RunGroup';

/** A `MenuGroup` for each kind of thing that can be downloaded. */
export function ExportMenu({ onClose }: { onClose: () => void }) {
  return (
    <>
      <ChartsGroup onClose={onClose} />
      <RunGroup onClose={onClose} />
      <ProjectGroup onClose={onClose} />
    </>
  );
}
