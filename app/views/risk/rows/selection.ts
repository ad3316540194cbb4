import type { Project } from '@core/project/model';
import { useRisk } from '../store';

/** The selected activity, which all tabs share, and the function that selects another. */
export function useSelection({ activities }: Project) {
  const id = useRisk(({ activity }) => activity);
  const place = activities.findIndex((activity) => activity.id === id);
  const select = (j?: number) => useRisk.setState({ activity: j === undefined ? undefined : activities[j].id });
  return [place < 0 ? undefined : place, select] as const;
}
