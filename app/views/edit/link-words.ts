import type { Amount, DraftLink } from '@core/project/draft';
import { isPlainLink, linkLabel } from '@core/project/links';

/** For reading, not for editing: a third is rounded to four places. Text that is no number stays as typed. */
export function shownAmount(amount: Amount): Amount {
  return typeof amount === 'number' && String(amount).length > 12 ? Number(amount.toFixed(4)) : amount;
}

/** One line for each link of an arc. None for a plain arc. */
export function labelLines(links: readonly DraftLink[]): string[] {
  if (links.every(isPlainLink)) return [];
  return links.map(({ type, lag }) =>
    typeof lag === 'number' ? linkLabel(type, Number(shownAmount(lag))) || 'FS' : `${type}+?`,
  );
}

/** "B may start no earlier than 1 after A starts." */
export function describeLink({ predecessor, type, lag }: DraftLink, successor: string): string {
  if (typeof lag !== 'number') return 'The lag must be a number, such as 2, or −0.5 for a lead.';
  const may = `${successor} may ${type[1] === 'S' ? 'start' : 'finish'}`;
  const event = `${predecessor} ${type[0] === 'S' ? 'starts' : 'finishes'}`;
  if (lag === 0) return `${may} no earlier than ${event}.`;
  return `${may} no earlier than ${shownAmount(Math.abs(lag))} ${lag > 0 ? 'after' : 'before'} ${event}.`;
}
