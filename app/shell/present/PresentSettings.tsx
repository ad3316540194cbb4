import { PRESENT_PANELS, type PresentPanel, usePresent } from '@app/project/present';
import { IconButton } from '@app/ui/Button';
import { Checkbox } from '@app/ui/Checkbox';
import { Popover } from '@app/ui/Popover';
import { Settings2 } from 'lucide-react';

export function PresentSettings() {
  const { panels, guessing, typeScale } = usePresent();
  return (
    <Popover
      label="Presentation settings"
      className="w-72"
      trigger={<IconButton icon={Settings2} label="Presentation settings" look="quiet" />}
    >
      <Checkbox
        label="Let the room guess each choice"
        checked={guessing}
        onChange={(guessing) => usePresent.setState({ guessing })}
      />
      <fieldset className="my-2 grid grid-cols-2 border-y border-line py-2">
        <legend className="sr-only">Panels</legend>
        {(Object.entries(PRESENT_PANELS) as [PresentPanel, string][]).map(([panel, title]) => (
          <Checkbox
            key={panel}
            label={title}
            checked={panels.includes(panel)}
            onChange={(shown) =>
              usePresent.setState({ panels: shown ? [...panels, panel] : panels.filter((other) => other !== panel) })
            }
          />
        ))}
      </fieldset>
      <label className="flex items-center gap-3">
        Type size
        <input
          type="range"
          className="h-6 flex-1 accent-accent"
          min={0.8}
          max={1.3}
          step={0.05}
          value={typeScale}
          onChange={({ target }) => usePresent.setState({ typeScale: target.valueAsNumber })}
        />
      </label>
      <p className="mt-2 text-xs text-faint">G turns guessing on or off, B blanks the screen, and Escape ends.</p>
    </Popover>
  );
}
