import type { Project } from '@core/project/model';

/** What each section of the Learn view is given. It fills the window under the tabs, and scrolls by itself. */
export interface SectionProps {
  /** The user's current project, unless it has faults. */
  readonly project?: Project;
  /**
   * The position within the section, such as a lesson's id. It is empty at first, and a link may set it to any text.
   */
  readonly page: string;
  readonly onPage: (page: string) => void;
}
