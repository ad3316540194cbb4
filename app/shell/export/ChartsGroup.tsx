import { chartImage, toPng } from '@app/export/chart-image';
import { type Chart, findCharts } from '@app/export/find-charts';
import { MenuGroup } from '@app/ui/Menu';
import { shorten } from '@core/text';
import { useState } from 'react';
import { FormatRow } from './FormatRow';
import { saveChart } from './save-export';

export function ChartsGroup({ onClose }: { onClose: () => void }) {
  const [charts] = useState(findCharts);
  if (charts.length === 0) return null;
  const save = (chart: Chart, format: 'svg' | 'png') => () => {
    onClose();
    saveChart(async () => {
      const image = chartImage(chart);
      const blob = format === 'svg' ? image.svg : await toPng(image);
      return { ending: `${shorten(chart.title.toLowerCase(), 40)}.${format}`, blob };
    });
  };
  return (
    <MenuGroup title="Charts on screen">
      {charts.map((chart) => (
        <FormatRow
          key={chart.title}
          title={chart.title}
          hint={chart.description}
          formats={{ SVG: save(chart, 'svg'), PNG: save(chart, 'png') }}
        />
      ))}
    </MenuGroup>
  );
}
