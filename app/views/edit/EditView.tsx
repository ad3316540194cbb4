import { EDIT_PARTS, useIsSlide, usePresent } from '@app/project/present';
import { useProjectStore } from '@app/project/store';
import { Segmented } from '@app/ui/Segmented';
import { ReactFlowProvider } from '@xyflow/react';
import clsx from 'clsx';
import { useDeferredValue, useState } from 'react';
import { ActivityTable } from './ActivityTable';
import { Facts, UnlimitedSchedule } from './Analysis';
import { Canvas } from './Canvas';
import { EditToolbar } from './EditToolbar';
import { useEditor } from './editor';
import { Faults, RefusedArc } from './Faults';
import { LinkEditor } from './LinkEditor';
import { SlideNetwork } from './SlideNetwork';
import { useRedundantArcs } from './use-redundant-arcs';
import './edit.css';

const NO_ARCS: ReadonlySet<string> = new Set();
const { estimates: _, ...PLAIN_PARTS } = EDIT_PARTS;

export function EditView() {
  const { draft, project, faults, opened } = useProjectStore();
  const isSlide = useIsSlide();
  const part = usePresent(({ editPart }) => editPart);
  const showsRedundant = useEditor((state) => state.showsRedundant);
  // The charts of a large project render after the table, so that neither blocks the page for long.
  const drawn = useDeferredValue(opened, -1) === opened || draft.activities.length <= 40;
  const redundant = useRedundantArcs(drawn ? project : undefined);
  // While the draft has faults, the figures of the last valid project stay on screen, greyed.
  const [lastValid, setLastValid] = useState(project);
  if (project && project !== lastValid) setLastValid(project);
  const analysed = useDeferredValue(draft.activities.length > 0 ? lastValid : undefined);
  const canvasSize = 'h-72 desk:h-auto desk:flex-1';
  const outdated = clsx(!project && 'grayscale');

  const canvas = (
    <ReactFlowProvider>
      {drawn ? (
        <Canvas redundant={showsRedundant ? redundant : NO_ARCS} className={canvasSize} />
      ) : (
        <div className={clsx('card', canvasSize)} />
      )}
    </ReactFlowProvider>
  );

  if (isSlide) {
    const showsEstimates = part === 'estimates' || draft.activities.some(({ estimate }) => estimate);
    return (
      <>
        <EditToolbar redundant={redundant}>
          <Segmented
            label="Part"
            value={part}
            options={(showsEstimates ? EDIT_PARTS : PLAIN_PARTS) as typeof EDIT_PARTS}
            onChange={(editPart) => usePresent.setState({ editPart })}
          />
        </EditToolbar>
        <div className="flex min-h-0 flex-1 flex-col gap-1.5 p-1.5">
          <RefusedArc />
          {draft.activities.length > 0 && faults.length > 0 && <Faults faults={faults} />}
          {part === 'network' && (analysed ? <SlideNetwork project={analysed} canvas={canvas} /> : canvas)}
          {part === 'network' && <LinkEditor />}
          {(part === 'table' || part === 'estimates' || part === 'times') && (
            <ActivityTable key={part} part={part} className="flex-1" />
          )}
          {part === 'schedule' && analysed && (
            <UnlimitedSchedule project={analysed} className={clsx('flex-1', outdated)} />
          )}
          {part === 'bounds' && analysed && <Facts project={analysed} className={clsx('grow', outdated)} />}
        </div>
      </>
    );
  }
  return (
    <>
      <EditToolbar redundant={redundant} />
      <div className="flex min-h-0 flex-1 flex-col gap-2.5 p-2.5 desk:grid desk:grid-cols-[minmax(0,1fr)_clamp(400px,36.5vw,620px)]">
        <div className="flex min-h-0 flex-col gap-2.5">
          {canvas}
          {/* The link editor takes its room from the table, so that the selected arc stays under the pointer. */}
          <div className="flex min-h-0 flex-col gap-2.5 desk:flex-1">
            <LinkEditor />
            <ActivityTable className="max-h-112 min-h-40 desk:max-h-none desk:min-h-0 desk:flex-1" />
          </div>
        </div>
        <div className="flex min-h-0 flex-col gap-2.5">
          <RefusedArc />
          {draft.activities.length === 0 ? (
            <p className="card grid flex-1 place-items-center p-8 text-center text-soft">
              The critical path, the early- and late-start schedules and the lower bounds appear here as you add
              activities.
            </p>
          ) : (
            faults.length > 0 && <Faults faults={faults} />
          )}
          {analysed && drawn && (
            <>
              <UnlimitedSchedule project={analysed} className={clsx('h-96 desk:h-auto desk:flex-1', outdated)} />
              <Facts project={analysed} className={outdated} />
            </>
          )}
        </div>
      </div>
    </>
  );
}
