import { RuleSelect } from '@app/explain/pass/RuleSelect';
import { SchemeToggle } from '@app/explain/pass/SchemeControls';
import { TieSelect } from '@app/explain/pass/TieSelect';
import { withScheme } from '@app/explain/pass/with-scheme';
import { isInputError } from '@core/input-error';
import type { Pass } from '@core/rules/pass';
import { parsePassName, passName } from '@core/rules/pass-name';
import { useMemo } from 'react';
import { projectKey } from '../kept-state';
import type { SectionProps } from '../section';
import { Check } from './Check';

const DEFAULT_PASS: Pass = { scheme: 'serial', rule: 'LFT' };

/** The page is a pass's name, such as `parallel:LFT,SPT`. */
function passOf(page: string): Pass {
  try {
    const pass = parsePassName(page);
    return pass && !pass.list && !pass.direction ? pass : DEFAULT_PASS;
  } catch (error) {
    if (isInputError(error)) return DEFAULT_PASS;
    throw error;
  }
}

export function Homework({ project, page, onPage }: SectionProps) {
  const pass = useMemo(() => passOf(page), [page]);
  const setPass = (next: Pass) => onPage(passName(next));
  if (!project) return <p className="m-auto p-4 text-soft">Your project has faults. Mend them first.</p>;
  return (
    <>
      <div className="toolbar">
        <SchemeToggle value={pass.scheme} onChange={(scheme) => setPass(withScheme(pass, scheme))} />
        <RuleSelect
          label="Priority rule"
          className="w-52"
          scheme={pass.scheme}
          value={pass.rule}
          onChange={(rule) => setPass({ ...pass, rule })}
        />

        <TieSelect scheme={pass.scheme} value={pass.tieRule} onChange={(tieRule) => setPass({ ...pass, tieRule })} />
      </div>
      <Check key={projectKey(project)} project={project} pass={pass} onPass={setPass} />
    </>
  );
}
