import { Button } from '@app/ui/Button';
import { Dices } from 'lucide-react';
import { useState } from 'react';
import { changePass } from './store';

export function SeedField({ seed }: { seed: number }) {
  // What is being typed need not be a seed yet.
  const [typed, setTyped] = useState<string>();
  return (
    <div className="flex items-center gap-2.5">
      <label className="flex min-w-0 flex-1 items-center gap-2.5">
        <span className="w-17 shrink-0">Seed</span>
        <input
          type="number"
          min={0}
          className="field w-full"
          value={typed ?? seed}
          onBlur={() => setTyped(undefined)}
          onChange={({ target: { value, valueAsNumber } }) => {
            setTyped(value);
            if (Number.isSafeInteger(valueAsNumber) && valueAsNumber >= 0) changePass({ seed: valueAsNumber });
          }}
        />
      </label>
      <Button onClick={() => changePass({ seed: Number.isSafeInteger(seed + 1) ? seed + 1 : 0 })}>
        <Dices aria-hidden /> Draw again
      </Button>
    </div>
  );
}
