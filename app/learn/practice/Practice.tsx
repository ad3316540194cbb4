import type { SectionProps } from '../section';

export function Practice(_: SectionProps) {
  return null;
}
