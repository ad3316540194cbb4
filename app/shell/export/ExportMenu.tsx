import { ProjectGroup } from './ProjectGroup';

/** A `MenuGroup` for each kind of thing that can be downloaded. */
export function ExportMenu({ onClose }: { onClose: () => void }) {
  return <ProjectGroup onClose={onClose} />;
}
