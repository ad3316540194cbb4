import fc from 'fast-check';
import { expect, it } from 'vitest';
import { choicesOf, runPass, startsOf } from '../rules/pass';
import { randomLinkedProjects, randomProjects } from '../testing/projects';
import { fastPass } from './fast-pass';
import { RULE_PASSES } from './single-pass';

const DYNAMIC = ['RSM', 'ACS', 'IRSM', 'MSLK-D', 'RAND'];
const PASSES = [
  ...RULE_PASSES.filter(({ rule }) => !DYNAMIC.includes(rule)),
  { scheme: 'serial', rule: 'max(LF / 3)' },
];

it('makes the choices and the schedule of the schemes that Step shows', () =>
  fc.assert(
    fc.property(fc.oneof(randomProjects(), randomLinkedProjects()), (project) => {
      for (const pass of PASSES) {
        const stages = [...runPass(project, pass)];
        const { starts, order } = fastPass(project, pass, 0);
        expect([starts, [...order]]).toEqual([startsOf(project, stages), choicesOf(stages)]);
      }
    }),
    { numRuns: 40 },
  ));
