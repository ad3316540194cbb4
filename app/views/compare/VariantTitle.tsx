import { IconButton } from '@app/ui/Button';
import type { Project } from '@core/project/model';
import { X } from 'lucide-react';
import { SIDE_WORDS, type SideIndex, setChanges, useCompare } from './store';
import { variantLabel } from './variants';

/** Says above a schedule which variant it is of. */
export function VariantTitle({ project, index }: { project: Project; index: SideIndex }) {
  const changes = useCompare(({ sides }) => sides[index].changes);
  const word = SIDE_WORDS[index];
  return (
    <p className="flex min-h-6 items-center gap-1 px-3.5 text-[13px] leading-4 font-semibold text-soft">
      {changes?.length ? (
        <>
          <span className="min-w-0 text-accent wrap-anywhere">
            {word}: {variantLabel(project, changes)}
          </span>
          <IconButton
            icon={X}
            look="quiet"
            className="h-6"
            label={`Undo all changes on the ${word.toLowerCase()}`}
            onClick={() => setChanges(index, [])}
          />
        </>
      ) : (
        `${word}: the project as it is`
      )}
    </p>
  );
}
