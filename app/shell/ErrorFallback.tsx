import { draftText } from '@app/project/saving/record';
import { useProjectStore } from '@app/project/store';
import { Button } from '@app/ui/Button';
import { download } from '@app/ui/download';
import { messageOf } from '@core/input-error';
import { shorten } from '@core/text';
import type { FallbackProps } from 'react-error-boundary';

/** Without a worker or another script, since either may be what failed. */
function downloadDraft(): void {
  const { draft } = useProjectStore.getState();
  download(`${shorten(draft.name.trim() || 'project', 100)}.json`, new Blob([draftText(draft)]));
}

/** Stands in for a part of the page that threw. */
export function ErrorFallback({ error, resetErrorBoundary }: FallbackProps) {
  return (
    <div role="alert" className="card m-auto max-w-lg space-y-3 p-6">
      <h2 className="text-base font-semibold">This view could not be shown</h2>
      <p>Your project is unchanged, and you can download it here.</p>
      <p className="text-[13px] text-soft wrap-anywhere">{shorten(messageOf(error), 300)}</p>
      <div className="flex flex-wrap gap-2">
        <Button look="primary" onClick={downloadDraft}>
          Download the project
        </Button>
        <Button onClick={resetErrorBoundary}>Try again</Button>
        <Button onClick={() => location.reload()}>Reload the page</Button>
      </div>
    </div>
  );
}
