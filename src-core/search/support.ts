import { featuresOf } from '../project/links';
import type { Project } from '../project/model';
import { LINK_FEATURES, type LinkFeature, type Method, type MethodKind } from './method';

const NAMES: Readonly<Record<LinkFeature, string>> = {
  lags: 'lags or SS, FF and SF links',
  releaseTimes: 'release times',
};

const unsupported = ({ supports = [] }: MethodKind, project: Project) =>
  LINK_FEATURES.filter((feature) => featuresOf(project)[feature] && !supports.includes(feature));

export const canSchedule = (kind: MethodKind, project: Project) => unsupported(kind, project).length === 0;

/** Why `method` cannot schedule `project`, and which method can. Undefined if it can. */
export function refusalOf({ id, kind }: Method, project: Project): string | undefined {
  const names = unsupported(kind, project).map((feature) => NAMES[feature]);
  if (names.length === 0) return undefined;
  return `The method ${id} cannot schedule a project with ${names.join(', or with ')}. Use exact, which can.`;
}
