import { Button } from '@app/ui/Button';
import { Dialog } from '@app/ui/Dialog';
import { Play } from 'lucide-react';
import { CodeEditor } from './CodeEditor';
import { allow, type Review, useReview } from './consent';

const close = () => useReview.setState({ review: undefined });

export function ReviewDialog({ modules, onRun }: Review) {
  const run = () => {
    modules.forEach(allow);
    close();
    onRun();
  };
  return (
    <Dialog title="Run this code?" className="w-4xl" onClose={close}>
      <p className="text-soft">
        This study runs code that is not part of Makespan Lab. The code sees the study's instances, and can reach
        neither your saved projects nor the network.
      </p>
      {modules.map(({ name, code }) => (
        <section key={name} className="mt-3">
          <h3 className="mb-1 font-mono text-[13px] font-semibold wrap-anywhere">{name}</h3>
          <CodeEditor
            label={`Code of ${name}`}
            className="max-h-[calc(var(--window-height,100dvh)-18rem)] min-h-12"
            code={code}
          />
        </section>
      ))}
      <div className="mt-4 flex justify-end gap-2">
        <Button data-autofocus onClick={close}>
          Cancel
        </Button>
        <Button look="primary" onClick={run}>
          <Play aria-hidden /> Run
        </Button>
      </div>
    </Dialog>
  );
}
