type Interval = readonly [from: number, to: number];

/** From time to pixels, with the names of d3's linear scale. That one would bring colours and dates to the first screen. */
export interface TimeScale {
  (time: number): number;
  invert(pixel: number): number;
  domain(): Interval;
  range(): Interval;
}

export function linearScale(domain: Interval, range: Interval): TimeScale {
  const map = (value: number, [first, last]: Interval, [from, to]: Interval) => {
    const share = (value - first) / (last - first);
    return from * (1 - share) + to * share;
  };
  return Object.assign((time: number) => map(time, domain, range), {
    invert: (pixel: number) => map(pixel, range, domain),
    domain: () => domain,
    range: () => range,
  });
}
