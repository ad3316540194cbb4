import { Button } from '@app/ui/Button';

interface FormatRowProps {
  readonly title: string;
  readonly hint?: string;
  /** What each button does, by its format's name. */
  readonly formats: Readonly<Record<string, () => void>>;
  /** Accessible names by format, where the title alone would be that of another row too. */
  readonly labels?: Readonly<Record<string, string>>;
}

/** One thing to export, with a small button for each format. */
export function FormatRow({ title, hint = title, formats, labels }: FormatRowProps) {
  return (
    <div className="flex items-center gap-1 px-2.5 py-0.5">
      <span className="min-w-0 flex-1 truncate font-medium" title={hint}>
        {title}
      </span>
      {Object.entries(formats).map(([format, onClick]) => (
        <Button
          key={format}
          aria-label={labels?.[format] ?? `${title} as ${format}`}
          className="h-6.5 px-2 text-xs"
          onClick={onClick}
        >
          {format}
        </Button>
      ))}
    </div>
  );
}
