import type { Phrase, Sentence } from '@app/charts/prose/sentence';
import { colourOf } from '@app/export/tikz';
import { SYMBOL } from '@app/ui/Notation';
import { escapeLatex } from '@core/formats/text-tables';
import type { Project } from '@core/project/model';
import { shorten } from '@core/text';

/** Defines the command that sets an activity in its colour. */
export const CHIP_COMMAND = String.raw`\newcommand{\activity}[2]{\tikz[baseline=(chip.base)]{\node[fill=#1, rounded corners=3pt, inner xsep=3pt, inner ysep=1.5pt, font=\bfseries] (chip) {#2};}}`;

function notationLatex(notation: string): string {
  let [latex, end] = ['', 0];
  for (const { 0: whole, 1: base, 2: group, 3: letter, 4: lone, index } of notation.matchAll(SYMBOL)) {
    const subscript = base ? `\\textsubscript{${escapeLatex(group ?? letter)}}` : '';
    latex += `${escapeLatex(notation.slice(end, index))}\\textit{${escapeLatex(base ?? lone)}${subscript}}`;
    end = index + whole.length;
  }
  return latex + escapeLatex(notation.slice(end));
}

export function sentenceLatex({ activities }: Project, sentence: Sentence): string {
  const set = (phrase: Phrase) => {
    if (typeof phrase === 'string') return escapeLatex(phrase);
    if ('strong' in phrase) return `\\textbf{${escapeLatex(phrase.strong)}}`;
    if ('symbol' in phrase) return `\\mbox{${notationLatex(phrase.symbol)}}`;
    return `\\activity{${colourOf(phrase.activity)}}{${escapeLatex(shorten(activities[phrase.activity].id, 24))}}`;
  };
  return sentence.map(set).join('');
}
