import { prefersStillness } from '@app/ui/motion';
import { useEffect, useLayoutEffect, useRef, useState } from 'react';
import type { BredChild } from './breed-child';

/** In milliseconds: the flight of one gene, and the most that crossing and decoding may take. */
export const FLIGHT = 350;
const MAX_CROSSING = 2400;
const MAX_DECODING = 1500;

export interface Assembly {
  /** How long the genes take to reach the child. Undefined if the child is shown at once. */
  readonly crossing?: { readonly milliseconds: number };
  /** Undefined while genes are on their way. Then the share of the schedule that is drawn. */
  readonly decoded?: number;
  readonly replay: () => void;
}

/** Times the making of a child: first its genes arrive one by one, then its schedule grows. */
export function useAssembly(bred: BredChild | undefined): Assembly {
  const [state, setState] = useState<Omit<Assembly, 'replay'>>({ decoded: 1 });
  const count = bred?.starts.length ?? 0;
  const milliseconds = Math.min(MAX_CROSSING, count * FLIGHT);
  const lastChange = useRef(-Infinity);
  const replay = () => setState(prefersStillness() ? { decoded: 1 } : { crossing: { milliseconds } });

  // Only a new child starts the motion.
  useLayoutEffect(() => {
    if (!bred) return;
    // A run that brings children faster than they can be assembled shows each one finished.
    const hurried = bred.fromRun && performance.now() - lastChange.current < milliseconds + MAX_DECODING;
    if (bred.fromRun) lastChange.current = performance.now();
    if (hurried) setState({ decoded: 1 });
    else replay();
  }, [bred]);

  useEffect(() => {
    const { crossing, decoded } = state;
    if (!crossing || decoded === 1) return;
    const steps = Math.min(count, 12);
    const next = (Math.round((decoded ?? 0) * steps) + 1) / steps;
    const wait = decoded === undefined ? crossing.milliseconds + 2 * FLIGHT : MAX_DECODING / Math.max(steps, 6);
    const timer = setTimeout(() => setState({ crossing, decoded: next }), wait);
    return () => clearTimeout(timer);
  }, [state, count]);
  return { ...state, replay };
}
