import type { LessonId } from './contents';
import type { Lesson } from './lesson';
import { classes } from './topics/classes';
import { cpm } from './topics/cpm';
import { lags } from './topics/lags';
import { metaheuristics } from './topics/metaheuristics';
import { parallel } from './topics/parallel';
import { problem } from './topics/problem';
import { rules } from './topics/rules';
import { sampling } from './topics/sampling';
import { serial } from './topics/serial';
import { study } from './topics/study';
import { uncertainty } from './topics/uncertainty';

export const LESSONS: Readonly<Record<LessonId, Lesson>> = {
  problem,
  serial,
  parallel,
  classes,
  rules,
  sampling,
  metaheuristics,
  study,
  cpm,
  lags,
  uncertainty,
};
