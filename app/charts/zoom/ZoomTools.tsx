import { IconButton } from '@app/ui/Button';
import { LocateFixed, Scan, ZoomIn, ZoomOut } from 'lucide-react';
import type { Zoom } from './use-zoom';

interface ZoomToolsProps {
  /** "network" or "schedule", for the buttons' names. */
  readonly subject: string;
  readonly zoom: Zoom;
  readonly following: boolean;
  readonly onFollow: (following: boolean) => void;
}

const ZOOM_STEP = 1.6;

export function ZoomTools({ subject, zoom, following, onFollow }: ZoomToolsProps) {
  return (
    <>
      {!zoom.isFitted && (
        <>
          <IconButton
            icon={LocateFixed}
            label={`Follow the current activity in the ${subject}`}
            look="quiet"
            aria-pressed={following}
            onClick={() => onFollow(!following)}
          />
          <IconButton icon={Scan} label={`Fit the ${subject}`} look="quiet" onClick={zoom.fit} />
          <IconButton
            icon={ZoomOut}
            label={`Zoom out of the ${subject}`}
            look="quiet"
            onClick={() => zoom.scaleBy(1 / ZOOM_STEP)}
          />
        </>
      )}
      <IconButton
        icon={ZoomIn}
        label={`Zoom into the ${subject}`}
        look="quiet"
        onClick={() => zoom.scaleBy(ZOOM_STEP)}
      />
    </>
  );
}
