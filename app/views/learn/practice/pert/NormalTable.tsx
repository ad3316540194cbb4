import { Button } from '@app/ui/Button';
import { Popover } from '@app/ui/Popover';
import { Table } from '@app/ui/Table';
import { range } from '@core/numbers';
import { normalProbability } from '@core/statistics';

/** The standard normal distribution, as at the back of a textbook. */
export function NormalTable() {
  return (
    <Popover
      label="Normal table"
      trigger={
        <Button look="quiet" className="text-accent">
          Normal table
        </Button>
      }
    >
      <p className="mb-1.5 text-[13px] text-soft">Φ(z), the chance of at most z. Below zero, Φ(−z) = 1 − Φ(z).</p>
      <Table
        label="Standard normal distribution"
        className="[&_tbody_tr]:even:bg-well"
        rows={range(30)}
        columns={[
          { heading: 'z', rowHeader: true, className: 'font-semibold', cell: (tenths) => (tenths / 10).toFixed(1) },
          ...range(10).map((hundredths) => ({
            heading: `0.0${hundredths}`,
            cell: (tenths: number) => normalProbability(tenths / 10 + hundredths / 100).toFixed(4),
          })),
        ]}
      />
    </Popover>
  );
}
