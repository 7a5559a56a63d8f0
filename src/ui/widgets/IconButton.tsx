import type { LucideIcon } from "lucide-react";
import type { ButtonHTMLAttributes, ReactNode } from "react";

interface Props extends ButtonHTMLAttributes<HTMLButtonElement> {
  icon: LucideIcon;
  label: string;
  /** Writes the label beside the icon, where there is room. */
  captioned?: boolean;
}

export function IconButton({ icon: Icon, label, captioned, ...button }: Props): ReactNode {
  return (
    <button type="button" className="quiet" aria-label={label} title={label} {...button}>
      <Icon size={17} />
      {captioned && <span className="caption">{label}</span>}
    </button>
  );
}
