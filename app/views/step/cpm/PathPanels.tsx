import { cellsKey } from '@app/explain/pass/path/frame';
import type { PathPanelProps } from '@app/explain/pass/path/PathCharts';
import { Button } from '@app/ui/Button';
import { Panel } from '@app/ui/Panel';
import { ScrollTable } from '@app/ui/ScrollTable';
import { chooseMethod } from '../store';
import { timeColumns } from './time-columns';

export function TimesPanel({ frame, className, rowHeight = 24 }: PathPanelProps & { rowHeight?: number }) {
  const { project, activity } = frame;
  const rows = project.topologicalOrder;
  return (
    <Panel title="Times" note="Free: free float" className={className}>
      <ScrollTable
        label="Times"
        rows={rows}
        rowHeight={rowHeight}
        maxUnwindowedRows={40}
        current={activity === undefined ? undefined : rows.indexOf(activity)}
        columns={timeColumns(frame)}
        rowDeps={(j) => [project, cellsKey(frame, j)]}
      />
    </Panel>
  );
}

export function OnToSchemes() {
  return (
    <div className="flex shrink-0 flex-wrap justify-center gap-1.5 desk:flex-col presenting:gap-1 presenting:*:h-7">
      <Button look="primary" onClick={() => chooseMethod('serial', { restart: true })}>
        On to the serial scheme
      </Button>
      <Button onClick={() => chooseMethod('parallel', { restart: true })}>On to the parallel scheme</Button>
    </div>
  );
}
