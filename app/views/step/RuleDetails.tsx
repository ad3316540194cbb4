import { criterion } from '@app/explain/pass/explain-choice';
import { TieSelect } from '@app/explain/pass/TieSelect';
import { Notation } from '@app/ui/Notation';
import type { Project } from '@core/project/model';
import { isFormula } from '@core/rules/formula/parse';
import { DEFAULT_SEED, type Pass } from '@core/rules/pass';
import { findRule } from '@core/rules/registry';
import { SamplingControls } from './SamplingControls';
import { SeedField } from './SeedField';
import { changePass } from './store';

/** What the rule computes, how the chapter classifies it, and how its values become a choice. */
export function RuleDetails({ project, pass }: { project: Project; pass: Pass }) {
  const rule = findRule(pass.rule);
  const own = isFormula(rule.id);
  const schemes = rule.schemes.length > 1 ? 'both schemes' : `${rule.schemes[0]} only`;
  const classes = [rule.basis !== 'none' && `${rule.basis} based`, rule.scope, rule.timing, schemes].filter(
    (text) => text !== false,
  );
  return (
    <div className="space-y-2.5">
      <h2 className="font-semibold">{own ? 'Your own rule' : `${rule.id} · ${rule.title}`}</h2>
      <p>
        {pass.sampling && pass.sampling.scheme !== 'rs' ? 'Favours' : 'Takes'} the{' '}
        {criterion(own ? { ...rule, quantity: 'value of' } : rule)}:
      </p>
      <p className="rounded-lg bg-well px-3 py-2 text-center">
        {own ? rule.formula : <Notation>{rule.formula}</Notation>}
      </p>
      {rule.meaning && (
        <p className="text-[13px] text-soft">
          <Notation>{rule.meaning}</Notation>
        </p>
      )}
      <ul className="flex flex-wrap gap-1.5 text-xs text-soft">
        {classes.map((text) => (
          <li key={text} className="rounded-full border border-edge px-2 py-0.5">
            {text}
          </li>
        ))}
      </ul>
      <SamplingControls project={project} pass={pass} />
      {!pass.sampling && (
        <TieSelect
          scheme={pass.scheme}
          className="flex-1"
          value={pass.tieRule}
          onChange={(tieRule) => changePass({ tieRule })}
        />
      )}
      {(pass.sampling || [pass.rule, pass.tieRule].some((name) => name && findRule(name).seeded)) && (
        <SeedField seed={pass.seed ?? DEFAULT_SEED} />
      )}
    </div>
  );
}
