import { expose } from 'comlink';
import { chartJobs } from './charts/jobs';
import { passJobs } from './explain/pass/jobs';
import { searchJobs } from './explain/search/jobs';
import { exportJobs } from './export/jobs';
import { projectJobs } from './project/jobs';
import { shellJobs } from './shell/jobs';
import { compareJobs } from './views/compare/jobs';
import { learnJobs } from './views/learn/jobs';
import { riskJobs } from './views/risk/jobs';
import { studyJobs } from './views/study/jobs';
import type { Jobs } from './worker/jobs';
import { holdLifeLock } from './worker/life-lock';

expose({
  ...chartJobs,
  ...passJobs,
  ...searchJobs,
  ...exportJobs,
  ...projectJobs,
  ...shellJobs,
  ...compareJobs,
  ...learnJobs,
  ...riskJobs,
  ...studyJobs,
} satisfies Jobs);
holdLifeLock();
