import { networkGeometry } from '@app/charts/network/geometry';
import { isSmall } from '@app/charts/network/node-style';
import { useNetworkLayout } from '@app/charts/network/use-network-layout';
import { type BoxStyle, boxStyles, isTextbookBox } from '@app/explain/pass/path/boxes';
import { type PathFrame, showsSchedule } from '@app/explain/pass/path/frame';
import { EarlySchedule, PathNetwork } from '@app/explain/pass/path/PathCharts';
import { usePresent } from '@app/project/present';
import { Button } from '@app/ui/Button';
import { useSize } from '@app/ui/use-size';
import { useMemo, useRef } from 'react';
import { TimesPanel } from './PathPanels';

const TABLE_WIDTH = 270;
/** What a panel's border and heading, and the gap beside it, take from a chart. */
const FRAME = { width: 8, height: 34 };

/** The network beside the table if both fit whole. Otherwise a row of buttons brings one of them forward. */
export function SlidePanels({ frame, onStyle }: { frame: PathFrame; onStyle: (style: BoxStyle) => void }) {
  const { project } = frame;
  const wantsTable = usePresent(({ panel }) => panel === 'stages');
  const layout = useNetworkLayout(project);
  const box = useRef<HTMLDivElement>(null);
  const room = useSize(box);
  const bothFit = useMemo(() => {
    const left = { width: room.width - TABLE_WIDTH - FRAME.width, height: room.height - FRAME.height };
    const styles = boxStyles(project).filter((style) => isTextbookBox(style) && style.captions !== 'none');
    const geometry = layout && networkGeometry(project, layout, left, styles);
    // Longer numbers widen the table.
    return (
      geometry?.returns.size === 0 &&
      geometry.width <= left.width + 0.5 &&
      geometry.height <= left.height &&
      styles[styles.length - 1].box.width < 80
    );
  }, [project, layout, room]);
  const rowHeight = Math.max(21, Math.min(40, Math.floor((room.height - 92) / project.activities.length)));

  return (
    <div ref={box} className="flex min-h-0 flex-1 flex-col gap-0.5">
      {showsSchedule(frame) ? (
        <EarlySchedule frame={frame} className="flex-1" />
      ) : (
        <>
          <div
            className="grid min-h-0 flex-1 grid-rows-1 gap-1.5"
            style={{ gridTemplateColumns: `minmax(0, 1fr) ${bothFit ? `${TABLE_WIDTH}px` : ''}` }}
          >
            {(bothFit || !wantsTable) && (
              <PathNetwork
                {...{ frame, onStyle }}
                className={bothFit || !isSmall(project) ? undefined : '[&>:first-child]:sr-only'}
              />
            )}
            {(bothFit || wantsTable) && <TimesPanel {...{ frame, rowHeight }} className="[&_:is(td,th)]:px-1!" />}
          </div>
          {!bothFit && (
            <nav aria-label="Panels" className="flex justify-center gap-1">
              {(['network', 'stages'] as const).map((panel) => (
                <Button
                  key={panel}
                  look="quiet"
                  className="px-2.5"
                  aria-pressed={wantsTable === (panel === 'stages')}
                  onClick={() => usePresent.setState({ panel })}
                >
                  {panel === 'network' ? 'Network' : 'Times'}
                </Button>
              ))}
            </nav>
          )}
        </>
      )}
    </div>
  );
}
