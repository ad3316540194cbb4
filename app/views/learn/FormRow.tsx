import type { ReactNode } from 'react';

export function FormRow({ label, children }: { label: string; children: ReactNode }) {
  return (
    <div className="flex items-center gap-2">
      <span className="w-16 shrink-0 text-soft">{label}</span>
      {children}
    </div>
  );
}
