import { Segmented } from '@app/ui/Segmented';
import type { SectionProps } from '../section';
import { ClassMarking } from './ClassMarking';
import { QuestionBank } from './QuestionBank';
import { type CourseSettings, readSettings, TASKS, writeSettings } from './settings';

export function Course({ project, page, onPage }: SectionProps) {
  const settings = readSettings(page);
  const onChange = (change: Partial<CourseSettings>) => onPage(writeSettings({ ...settings, ...change }));
  const tasks = (
    <Segmented label="Task" value={settings.task} options={TASKS} onChange={(task) => onChange({ task })} />
  );
  return (
    <div className="grid min-h-0 flex-1 grid-cols-1 gap-3 p-3 desk:grid-cols-[22.5rem_1fr] desk:grid-rows-1 presenting:grid-cols-1 presenting:grid-rows-none">
      {settings.task === 'bank' ? (
        <QuestionBank {...{ settings, onChange, tasks }} />
      ) : (
        <ClassMarking {...{ project, tasks }} method={settings.method} onMethod={(method) => onChange({ method })} />
      )}
    </div>
  );
}
