import { Chip } from '@app/charts/prose/Chip';
import { Prose } from '@app/charts/prose/Prose';
import { Panel } from '@app/ui/Panel';
import { ScrollTable } from '@app/ui/ScrollTable';
import { Select } from '@app/ui/Select';
import { BUFFER_RULES, type BufferRule, type CriticalChainPlan } from '@core/risk/buffers';
import clsx from 'clsx';
import { percentText, roundedText } from '../format';
import { useSelection } from '../rows/selection';
import type { RiskModel } from '../simulate';
import { allBuffers, bufferOf, lastOf } from './chain-chart';
import { bufferName, bufferSentence, RULE_TITLES, working } from './chain-text';

const MEANINGS: Record<BufferRule, string> = {
  'half-length': 'half the mean durations',
  'root-square': 'each safety is 2σ',
};

interface BufferWorkingProps {
  readonly model: RiskModel;
  readonly result: CriticalChainPlan;
  readonly rule: BufferRule;
}

/** How both rules size the selected activity's buffer, and how often each size holds. */
export function BufferWorking({ model, result, rule }: BufferWorkingProps) {
  const { project } = model;
  const [selected, select] = useSelection(project);
  const buffers = allBuffers(result.buffers[rule]);
  const place = bufferOf(result.buffers[rule], selected);
  const choose = (chosen: number) => select(chosen === 0 ? undefined : lastOf(buffers[chosen]));
  const menu = (
    <Select label="Buffer" className="[&>select]:h-6.5" value={place} onChange={(chosen) => choose(Number(chosen))}>
      {buffers.map((buffer, each) => (
        <option key={lastOf(buffer)} value={each}>
          {bufferName(project, buffer, each)}
        </option>
      ))}
    </Select>
  );
  return (
    <Panel title="Working" className="overflow-y-auto" tools={menu}>
      <div className="flex shrink-0 flex-col gap-2 px-3.5 py-2 text-[13px] tabular-nums presenting:gap-1 presenting:px-2.5 presenting:py-1 presenting:text-xs">
        <p className="text-[13px] leading-[1.65]">
          <Prose project={project} sentence={bufferSentence(project, buffers[place], place)} />
        </p>
        {BUFFER_RULES.map((each) => {
          const buffer = allBuffers(result.buffers[each])[place];
          const { value, low, high } = buffer.holds;
          return (
            <div
              key={each}
              className={clsx(
                'rounded-lg border px-2.5 py-2 presenting:px-2 presenting:py-1',
                each === rule ? 'border-accent bg-tint' : 'border-line',
              )}
            >
              <h3 className="text-soft">
                <span className="font-semibold text-ink">{RULE_TITLES[each]}</span>: {MEANINGS[each]}
              </h3>
              <p className="my-1 presenting:my-0">{working(model, each, buffer)}</p>
              <p>
                Done by {roundedText(project, buffer.start + buffer.size)} in <strong>{percentText(value)}</strong> of
                the rolls{' '}
                <span className="text-soft">
                  (95% interval: {percentText(low, 1)} to {percentText(high, 1)})
                </span>
              </p>
            </div>
          );
        })}
      </div>
      <ScrollTable
        label={`${RULE_TITLES[rule]} buffers`}
        className="max-h-60 min-h-20! desk:max-h-none presenting:hidden"
        rows={buffers}
        rowHeight={24}
        current={place}
        rowProps={(_, each) => ({ className: 'cursor-pointer', onClick: () => choose(each) })}
        columns={[
          {
            heading: 'After',
            align: 'left',
            cell: (buffer, each) => (each === 0 ? 'The project' : <Chip project={project} activity={lastOf(buffer)} />),
          },
          { heading: 'Buffer', cell: ({ size }) => roundedText(project, size) },
          { heading: 'Room', cell: ({ room }, each) => each > 0 && roundedText(project, room) },
          { heading: 'Holds', cell: ({ holds }) => percentText(holds.value) },
        ]}
      />
    </Panel>
  );
}
