import { createElement, Fragment } from 'react';

export const SYMBOL = /(\b[A-Za-z]+|Σ)_(?:\{([^}]+)\}|(\w))|\b([gijknt]|E(?=\())\b/g;

/** Sets the chapter's symbols in italics with subscripts: `D_g`, `r_{jk}`, `j`. Not for users' text. */
export function Notation({ children: text }: { children: string }) {
  const parts = [];
  let end = 0;
  for (const { 0: whole, 1: base, 2: group, 3: letter, 4: lone, index } of text.matchAll(SYMBOL)) {
    const upright = /^(max|min|mean|Σ)$/.test(base);
    parts.push(text.slice(end, index), upright ? base : <var>{base ?? lone}</var>);
    if (base) {
      parts.push(
        <sub>
          <var>{group ?? letter}</var>
        </sub>,
      );
    }
    end = index + whole.length;
  }
  return createElement(Fragment, null, ...parts, text.slice(end));
}
