export interface Chart {
  readonly element: Element;
  /** The title of the chart's panel, with a number added if several charts share it. */
  readonly title: string;
  readonly description: string;
}

/** Selects SVG drawings, plots, the editor's canvas, and any element marked with `data-chart`. */
const CHARTS = 'svg[role=img], div[role=img]:has(> svg), .react-flow__viewport:has(.react-flow__node), [data-chart]';
/** Anything narrower is an icon. */
const MIN_WIDTH = 100;

export function findCharts(): Chart[] {
  const charts = [...document.querySelectorAll(`main :is(${CHARTS})`)]
    .filter((element) => element.getBoundingClientRect().width >= MIN_WIDTH || element.clientWidth >= MIN_WIDTH)
    .map((element) => {
      const label = element.getAttribute('aria-label');
      const heading = element.closest('section.card')?.querySelector('h2')?.textContent;
      const title = element.getAttribute('data-chart') || heading || label || 'Chart';
      return { element, title, description: label ?? title };
    });
  return charts.map((chart) => {
    const namesakes = charts.filter(({ title }) => title === chart.title);
    return namesakes.length > 1 ? { ...chart, title: `${chart.title} (${namesakes.indexOf(chart) + 1})` } : chart;
  });
}
