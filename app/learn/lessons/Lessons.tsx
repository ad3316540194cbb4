import type { SectionProps } from '../section';

export function Lessons(_: SectionProps) {
  return null;
}
