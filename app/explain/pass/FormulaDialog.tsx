import { useProjectStore } from '@app/project/store';
import { Button } from '@app/ui/Button';
import { Dialog } from '@app/ui/Dialog';
import { Segmented } from '@app/ui/Segmented';
import { formatExpression } from '@core/rules/formula/expression';
import type { Span } from '@core/rules/formula/formula-error';
import { parseFormula } from '@core/rules/formula/parse';
import type { Rule } from '@core/rules/rule';
import type { Scheme } from '@core/sgs/stage';
import { type SyntheticEvent, useId, useMemo, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import { FormulaMistake, FormulaPreview } from './FormulaFeedback';
import { FormulaNames } from './FormulaNames';
import { checkFormula } from './formula-preview';

interface FormulaDialogProps {
  readonly scheme: Scheme;
  /** The formula in use, if any. */
  readonly current?: string;
  readonly onUse: (rule: string) => void;
  readonly onClose: () => void;
}

interface Draft {
  readonly takes: Rule['takes'];
  readonly text: string;
}

const STARTERS = [
  'min(LF + 0.5 * duration)',
  'max(work / (slack + 1))',
  'min(LS - ready)',
  'max(total successors * demand)',
];

/** Keeps unsubmitted text when the dialog closes. The key is the formula that the dialog opened with. */
const drafts = new Map<string | undefined, Draft>();

function draftOf(id: string): Draft {
  const { takes, expression } = parseFormula(id);
  return { takes, text: formatExpression(expression) };
}

export function FormulaDialog({ scheme, current, onUse, onClose }: FormulaDialogProps) {
  const project = useProjectStore((state) => state.project);
  const [{ takes, text }, setDraft] = useState(() => drafts.get(current) ?? draftOf(current ?? STARTERS[0]));
  const { rule, rows, mistake } = useMemo(
    () => checkFormula(takes, text, scheme, project),
    [takes, text, scheme, project],
  );
  const field = useRef<HTMLInputElement>(null);
  const feedbackId = useId();

  const change = (draft: Draft) => {
    drafts.set(current, draft);
    setDraft(draft);
  };
  const select = ({ start, end }: Span) => {
    field.current?.focus();
    field.current?.setSelectionRange(start, end);
  };
  const replace = ({ start, end }: Span, words: string) => {
    flushSync(() => change({ takes, text: text.slice(0, start) + words + text.slice(end) }));
    select({ start: start + words.length, end: start + words.length });
  };
  const insert = (name: string) => {
    const start = field.current?.selectionStart ?? text.length;
    const end = field.current?.selectionEnd ?? start;
    const before = /[\w)]\s*$/.test(text.slice(0, start)) ? '+ ' : '';
    const gap = /[^\s(]$/.test(text.slice(0, start)) ? ' ' : '';
    const after = /^\s*[\w(]/.test(text.slice(end)) ? ' + ' : '';
    replace({ start, end }, gap + before + name + after);
  };
  const submit = (event: SyntheticEvent) => {
    event.preventDefault();
    if (mistake) return select(mistake.span);
    drafts.delete(current);
    onUse(rule.id);
  };

  return (
    <Dialog title="Your own rule" className="w-4xl" onClose={onClose}>
      <form onSubmit={submit} className="space-y-3 text-sm">
        <div className="flex flex-wrap gap-2">
          <Segmented
            label="Which value wins"
            value={takes}
            options={{ min: 'Smallest wins', max: 'Largest wins' }}
            onChange={(next) => change({ takes: next, text })}
          />
          <input
            ref={field}
            data-autofocus
            aria-label="Formula"
            aria-invalid={mistake !== undefined}
            aria-describedby={feedbackId}
            autoComplete="off"
            autoCapitalize="off"
            spellCheck={false}
            className="field min-w-56! flex-1 font-mono"
            value={text}
            onChange={({ target }) => change({ takes, text: target.value })}
          />
          <Button type="submit" look="primary">
            Use rule
          </Button>
        </div>
        <div className="flex flex-wrap items-center gap-1.5 text-xs text-soft">
          Start from
          {STARTERS.map((id) => (
            <button
              key={id}
              type="button"
              className="h-6 rounded-full border border-edge px-2 hover:border-accent hover:text-accent"
              onClick={() => change(draftOf(id))}
            >
              {id}
            </button>
          ))}
        </div>
        <div className="min-h-44 rounded-lg border border-line p-3">
          <div id={feedbackId} role="status" aria-label="Formula check">
            {mistake ? (
              <FormulaMistake mistake={mistake} onMend={replace} />
            ) : (
              <span className="sr-only">The formula is valid.</span>
            )}
          </div>
          {rule && project && <FormulaPreview {...{ project, rule, rows }} />}
        </div>
        <FormulaNames scheme={scheme} onInsert={insert} />
      </form>
    </Dialog>
  );
}
