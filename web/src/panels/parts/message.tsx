import type { LucideIcon } from "lucide-preact";
import type { ComponentChildren } from "preact";

interface Props {
  icon: LucideIcon;
  title: string;
  alert?: boolean;
  children?: ComponentChildren;
}

/** What a panel shows in place of content that it lacks. */
export function Message({ icon: Icon, title, alert, children }: Props) {
  return (
    <div class="message" role={alert ? "alert" : undefined}>
      <Icon aria-hidden="true" />
      <p class="message-title">{title}</p>
      {children}
    </div>
  );
}
