import { X } from "lucide-react";
import { type ReactNode, useEffect, useRef } from "react";
import { showDialog } from "../state/notices.ts";
import { IconButton } from "./IconButton.tsx";

export function Dialog({ title, children }: { title: string; children: ReactNode }): ReactNode {
  const dialog = useRef<HTMLDialogElement>(null);
  useEffect(() => dialog.current!.showModal(), []);
  const close = () => dialog.current!.close();
  return (
    <dialog
      ref={dialog}
      aria-label={title}
      onClose={() => showDialog()}
      onMouseDown={({ target }) => target === dialog.current && close()}
    >
      <div className="dialog-body">
        <div className="dialog-title">
          <h2>{title}</h2>
          <IconButton icon={X} label="Close" onClick={close} />
        </div>
        {children}
      </div>
    </dialog>
  );
}
