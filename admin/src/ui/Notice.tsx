import { IconAlertCircle, IconAlertTriangle, IconCircleCheck, IconInfoCircle } from '@tabler/icons-react';
import type { ReactNode, Ref } from 'react';
import classes from './Notice.module.css';

const icons = {
  info: IconInfoCircle,
  accent: IconInfoCircle,
  warning: IconAlertTriangle,
  error: IconAlertCircle,
  success: IconCircleCheck,
};
const roles = { info: 'note', accent: 'status', warning: 'alert', error: 'alert', success: 'status' };

interface NoticeProps {
  tone: keyof typeof icons;
  title?: string;
  /** A button, beside the text where there is room. */
  action?: ReactNode;
  ref?: Ref<HTMLDivElement>;
  children: ReactNode;
}

export function Notice({ tone, title, action, ref, children }: NoticeProps) {
  const Icon = icons[tone];
  return (
    <div ref={ref} tabIndex={-1} role={roles[tone]} className={classes.notice} data-tone={tone}>
      <Icon size={18} aria-hidden />
      <div className={classes.text}>
        {title && <div className={classes.title}>{title}</div>}
        {children}
      </div>
      {action && <div className={classes.action}>{action}</div>}
    </div>
  );
}
