import { Button } from '@app/ui/Button';
import { Segmented } from '@app/ui/Segmented';
import { boundsFor } from '@core/study/bounds';
import { NOTHING_LOADED } from '@core/study/merge-loaded';
import { listWords, plural } from '@core/text';
import { FileArchive, FolderOpen } from 'lucide-react';
import { FileButton } from './FileInputs';
import { Messages } from './Messages';
import { SetupField } from './SetupField';
import { ORIGINS, useSetup } from './setup';

export function InstancesForm() {
  const origin = useSetup((setup) => setup.origin);
  return (
    <>
      <div>
        <Segmented
          label="Instances"
          value={origin}
          options={ORIGINS}
          onChange={(origin) => useSetup.setState({ origin })}
        />
      </div>
      {origin === 'generated' ? <DesignFields /> : <Files />}
    </>
  );
}

function DesignFields() {
  return (
    <>
      <div className="grid grid-cols-3 gap-2">
        <SetupField field="activities" />
        <SetupField field="replications" />
        <SetupField field="seed" />
      </div>
      <SetupField field="networkComplexity" hint="arcs per activity" />
      <SetupField field="resourceFactor" hint="share of the resources used" />
      <SetupField field="resourceStrength" hint="0 is scarce, 1 is ample" />
    </>
  );
}

function Files() {
  const { members, lists, skipped, notes } = useSetup(({ files }) => files);
  const names = members.map(({ instance }) => instance.name);
  return (
    <>
      <div className="space-y-3 rounded-lg border border-dashed border-edge p-4 text-center text-soft">
        <p>Drop project files, a folder or a PSPLIB zip here. Lists of bounds may be among them.</p>
        <div className="flex flex-wrap justify-center gap-2">
          <FileButton label="Files of the study">
            <FileArchive aria-hidden /> Choose files
          </FileButton>
          <FileButton label="Folder of the study" folder>
            <FolderOpen aria-hidden /> Choose a folder
          </FileButton>
        </div>
      </div>
      {members.length + lists.length + skipped.length > 0 && (
        <div className="flex items-start justify-between gap-3">
          <div className="min-w-0 text-[13px] text-soft wrap-anywhere">
            <p className="text-sm font-semibold text-ink">
              {plural(members.length, 'instance')}
              {skipped.length > 0 && `, ${plural(skipped.length, 'file')} skipped`}
            </p>
            <p>{listWords(names, 3)}</p>
            {lists.length > 0 && (
              <p>
                Bounds for {names.filter((name) => boundsFor(lists, name)).length} of them, from{' '}
                {listWords(lists.map(({ name }) => name))}
              </p>
            )}
          </div>
          <Button onClick={() => useSetup.setState({ files: NOTHING_LOADED })}>Clear</Button>
        </div>
      )}
      {skipped.length > 0 && <Messages label="Skipped files" messages={skipped} />}
      {notes && <Messages label="Notes on the files" messages={notes} />}
    </>
  );
}
