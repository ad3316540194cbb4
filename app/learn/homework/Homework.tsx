import type { SectionProps } from '../section';

export function Homework(_: SectionProps) {
  return null;
}
