import type { Project } from '@core/project/model';

/** What each section of the Learn view is given. It fills the window under the tabs, and scrolls by itself. */
export interface SectionProps {
  /** The user's current project, unless it has faults. */
  readonly project?: Project;
  /** The section's own place, as kept in links. Empty at first; it may be anything. */
  readonly page: string;
  readonly onPage: (page: string) => void;
}
