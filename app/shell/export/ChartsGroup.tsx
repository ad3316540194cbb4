import { chartImage, chartTikz, toPng } from '@app/export/chart-image';
import { type Chart, findCharts } from '@app/export/find-charts';
import { MenuGroup } from '@app/ui/Menu';
import { shorten } from '@core/text';
import { useState } from 'react';
import { FormatRow } from './FormatRow';
import { saveChart } from './save-export';

const WRITERS = {
  svg: (chart: Chart) => chartImage(chart).svg,
  png: (chart: Chart) => toPng(chartImage(chart)),
  tex: (chart: Chart) => new Blob([chartTikz(chart)], { type: 'text/plain;charset=utf-8' }),
};

export function ChartsGroup({ onClose }: { onClose: () => void }) {
  const [charts] = useState(findCharts);
  if (charts.length === 0) return null;
  const save = (chart: Chart, format: keyof typeof WRITERS) => () => {
    onClose();
    saveChart(async () => {
      const blob = await WRITERS[format](chart);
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
          formats={{
            SVG: save(chart, 'svg'),
            PNG: save(chart, 'png'),
            TikZ: save(chart, 'tex'),
          }}
          labels={{ TikZ: `${chart.title} on screen as TikZ` }}
        />
      ))}
    </MenuGroup>
  );
}
