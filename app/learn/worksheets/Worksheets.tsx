import type { SectionProps } from '../section';

export function Worksheets(_: SectionProps) {
  return null;
}
