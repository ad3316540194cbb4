import { useProjectStore } from '@app/project/store';
import { MenuGroup, MenuItem } from '@app/ui/Menu';
import { type FormatId, lossesOf, refusalToWrite, WRITABLE_FORMATS } from '@core/formats/write';
import type { Project } from '@core/project/model';
import { FileJson, FileSpreadsheet, FileText, type LucideIcon } from 'lucide-react';
import { downloadProject } from './save-export';

const ICONS: Partial<Record<FormatId, LucideIcon>> = { json: FileJson, csv: FileSpreadsheet };

function noteOn(project: Project | undefined, formatId: FormatId): string {
  if (project)
    return refusalToWrite(project, formatId) ?? (lossesOf(project, formatId).join(' ') || 'Holds all of this project.');
  return formatId === 'json' ? 'Holds all of this project, with its faults.' : 'Needs a project without faults.';
}

export function ProjectGroup({ onClose }: { onClose: () => void }) {
  const project = useProjectStore((state) => state.project);
  return (
    <MenuGroup title="Project">
      {WRITABLE_FORMATS.map(({ id, title, ending }) => (
        <MenuItem
          key={id}
          icon={ICONS[id] ?? FileText}
          label={`${title} (${ending})`}
          note={noteOn(project, id)}
          disabled={project ? refusalToWrite(project, id) !== undefined : id !== 'json'}
          onClick={() => {
            onClose();
            downloadProject(id);
          }}
        />
      ))}
    </MenuGroup>
  );
}
