import { Dialog } from '@app/ui/Dialog';

/** Shows the licences that the build puts into the single file. */
export function LicensesDialog({ onClose }: { onClose: () => void }) {
  const sections = document.querySelector<HTMLTemplateElement>('#licenses')?.content.children ?? [];
  return (
    <Dialog title="Licences" className="w-2xl" onClose={onClose}>
      {[...sections].map(({ children: [name, text] }) => (
        <details key={name.textContent}>
          <summary className="py-1 font-medium">{name.textContent}</summary>
          <pre className="pb-3 text-xs whitespace-pre-wrap text-soft wrap-anywhere">{text.textContent}</pre>
        </details>
      ))}
    </Dialog>
  );
}
