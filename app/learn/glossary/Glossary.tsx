import type { SectionProps } from '../section';

export function Glossary(_: SectionProps) {
  return null;
}
