import { X } from "lucide-react";
import { type ReactNode, useEffect } from "react";
import { notify, useNotices } from "../state/notices.ts";
import { IconButton } from "../widgets/IconButton.tsx";

const INFO_MS = 7000;

/** Errors and warnings stay until they are dismissed. */
export function Notices(): ReactNode {
  const { notice, announcement } = useNotices();
  useEffect(() => {
    const timer = notice?.severity === "info" ? setTimeout(() => notify(), INFO_MS) : undefined;
    return () => clearTimeout(timer);
  }, [notice]);

  return (
    <aside aria-label="Messages">
      <div className="visually-hidden" aria-live="polite">
        {announcement}
      </div>
      {notice && (
        <div className={`notice ${notice.severity}`} role="alert">
          <div className="grow">
            <strong>{notice.title}</strong>
            {notice.details?.map((detail, i) => (
              <p key={i}>{detail}</p>
            ))}
          </div>
          {notice.action && (
            <button
              className="link"
              onClick={() => {
                notify();
                notice.action!.run();
              }}
            >
              {notice.action.label}
            </button>
          )}
          <IconButton icon={X} label="Dismiss" onClick={() => notify()} />
        </div>
      )}
    </aside>
  );
}
