import { activityColumn } from '@app/charts/prose/activity-column';
import { SamplingSliders } from '@app/explain/pass/SamplingSliders';
import { Table } from '@app/ui/Table';
import { criticalPath } from '@core/project/critical-path';
import type { Project } from '@core/project/model';
import { formatProbability } from '@core/rules/sampling';
import { formatNumber } from '@core/text';
import { useState } from 'react';
import { chancesOf } from '../chances';
import { Figure } from './Figure';

/** How regret-based sampling with LFT turns one eligible set's values into chances. */
export function ChancesFigure({ project, eligible }: { project: Project; eligible: readonly number[] }) {
  const [settings, setSettings] = useState({ alpha: 1, epsilon: 1 });
  const values = eligible.map((j) => criticalPath(project).latestFinish[j]);
  const { regrets, weights, chances } = chancesOf(values, settings);
  const controls = (
    <div className="grid flex-1 gap-x-8 *:h-8 @md:grid-cols-2">
      <SamplingSliders
        keys={['alpha', 'epsilon']}
        values={settings}
        onChange={(change) => setSettings({ ...settings, ...change })}
      />
    </div>
  );
  return (
    <Figure controls={controls}>
      <div className="card p-3">
        <Table
          label="From priority values to chances"
          className="w-full @md:text-base [&_tbody_tr]:h-16"
          rows={eligible}
          columns={[
            { ...activityColumn(project, '@md:w-1/3', 'font-normal text-soft @max-md:hidden'), heading: 'Eligible' },
            { heading: 'LF', cell: (_, place) => values[place] },
            { heading: 'Regret', cell: (_, place) => regrets[place] },
            { heading: 'Weight', cell: (_, place) => formatNumber(Number(weights[place].toFixed(1))) },
            {
              heading: 'Chance',
              className: 'w-1/3',
              cell: (_, place) => (
                <span className="flex items-center gap-2 @md:pl-6">
                  <span aria-hidden className="flex h-5 flex-1 rounded bg-well">
                    <span className="rounded bg-accent" style={{ width: `${100 * chances[place]}%` }} />
                  </span>
                  <strong className="w-12">{formatProbability(chances[place])}</strong>
                </span>
              ),
            },
          ]}
        />
      </div>
    </Figure>
  );
}
