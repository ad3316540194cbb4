import { Button } from '@app/ui/Button';
import { download } from '@app/ui/download';
import { Menu, MenuItem } from '@app/ui/Menu';
import { Download } from 'lucide-react';
import type { ResultsModel } from '../results-model';
import type { Origin } from './provenance';
import { tableCsv, tableLatex } from './table';
import { profilesCsv, testsCsv, testsLatex } from './tests';
import { trialsCsv } from './trials';

const EXPORTS = [
  { label: 'Table as CSV', file: 'study.csv', write: tableCsv },
  { label: 'Table as LaTeX', file: 'study.tex', write: tableLatex },
  { label: 'Tests as CSV', file: 'study-tests.csv', write: testsCsv, compares: true },
  { label: 'Tests as LaTeX', file: 'study-tests.tex', write: testsLatex, compares: true },
  { label: 'Profiles as CSV', file: 'study-profiles.csv', write: profilesCsv, compares: true },
  { label: 'All trials as CSV', file: 'study-trials.csv', write: trialsCsv },
];

export function SaveResults({ model, origin }: { model: ResultsModel; origin: Origin }) {
  const canCompare = model.rows.length > 1 && model.outcomes.length > 0;
  return (
    <Menu
      label="Save results"
      className="w-52"
      trigger={
        <Button disabled={model.complete.length === 0}>
          <Download aria-hidden />
          Save results
        </Button>
      }
    >
      {(close) =>
        EXPORTS.map(({ label, file, write, compares }) => (
          <MenuItem
            key={file}
            label={label}
            disabled={compares && !canCompare}
            onClick={() => {
              const type = file.endsWith('.csv') ? 'text/csv' : 'application/x-tex';
              download(file, new Blob([write(model, origin)], { type }));
              close();
            }}
          />
        ))
      }
    </Menu>
  );
}
