import type { Phrase, Sentence } from '@app/charts/prose/sentence';
import { clozeText } from '@core/practice/course/moodle-xml';
import type { Project } from '@core/project/model';

/** Sets the subscripts of the chapter's notation: `D_g`, `r_{jk}`. */
export const notationHtml = (notation: string) =>
  notation
    .split(/_(\{[^}]+\}|\w)/)
    .map((part, place) => (place % 2 ? `<sub>${clozeText(part.replace(/[{}]/g, ''))}</sub>` : clozeText(part)))
    .join('');

export function sentenceHtml({ activities }: Project, sentence: Sentence): string {
  const set = (phrase: Phrase) => {
    if (typeof phrase === 'string') return clozeText(phrase);
    if ('strong' in phrase) return `<strong>${clozeText(phrase.strong)}</strong>`;
    if ('symbol' in phrase) return notationHtml(phrase.symbol);
    return `<span style="padding:0 4px;border:1px solid #8794ab;border-radius:6px">${clozeText(activities[phrase.activity].id)}</span>`;
  };
  return sentence.map(set).join('');
}

export const listHtml = (tag: 'ol' | 'ul', items: readonly string[]) =>
  `<${tag}>${items.map((item) => `<li>${item}</li>`).join('')}</${tag}>`;

const CELL_STYLE = 'style="padding:3px 10px;border:1px solid #c9d0dd;text-align:center"';

/** The headings and cells are HTML. The styles are inline, because Moodle's themes differ. */
export function tableHtml(headings: readonly string[], rows: readonly (readonly string[])[]): string {
  const heading = (scope: string, html: string) => `<th scope="${scope}" ${CELL_STYLE}>${html}</th>`;
  const body = rows.map(
    ([first, ...cells]) =>
      `<tr>${heading('row', first)}${cells.map((cell) => `<td ${CELL_STYLE}>${cell}</td>`).join('')}</tr>`,
  );
  const head = headings.map((html) => heading('col', html)).join('');
  return `<div style="overflow-x:auto;margin-bottom:1em"><table style="border-collapse:collapse"><thead><tr>${head}</tr></thead><tbody>${body.join('')}</tbody></table></div>`;
}
