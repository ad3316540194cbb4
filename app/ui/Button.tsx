import clsx from 'clsx';
import type { LucideIcon } from 'lucide-react';
import { type ComponentProps, useMemo } from 'react';

export interface ButtonProps extends ComponentProps<'button'> {
  readonly look?: 'plain' | 'primary' | 'quiet';
}

export function Button({ look = 'plain', className, ...props }: ButtonProps) {
  const looks = { 'control-primary': look === 'primary', 'control-quiet': look === 'quiet' };
  return <button type="button" className={clsx('control', looks, className)} {...props} />;
}

interface IconButtonProps extends ButtonProps {
  readonly icon: LucideIcon;
  readonly label: string;
}

export function IconButton({ icon: Icon, label, className, ...props }: IconButtonProps) {
  // The same element each time, so that a step does not draw every icon again.
  const icon = useMemo(() => <Icon aria-hidden />, [Icon]);
  return (
    <Button
      aria-label={label}
      title={label}
      className={clsx(props.look !== 'quiet' && 'w-8 px-0', className)}
      {...props}
    >
      {icon}
    </Button>
  );
}
