import type { SectionProps } from '../section';

export function Challenge(_: SectionProps) {
  return null;
}
