import { Trash2 } from "lucide-react";
import { type ReactNode, useEffect, useState } from "react";
import { openDocument } from "../../formats/open.ts";
import { plural } from "../../logic/wording.ts";
import { showDialog } from "../state/notices.ts";
import { Dialog } from "../widgets/Dialog.tsx";
import { IconButton } from "../widgets/IconButton.tsx";
import { openAutosave } from "./actions.ts";
import { type Autosave, deleteAutosave, listAutosaves } from "./autosave.ts";
import { Thumbnail } from "./Thumbnail.tsx";

const MAX_THUMBNAIL_STATES = 40;

export function RecentDialog(): ReactNode {
  const [autosaves, setAutosaves] = useState<Autosave[]>();
  const refresh = () => void listAutosaves().then(setAutosaves, () => setAutosaves([]));
  useEffect(refresh, []);

  return (
    <Dialog title="Recent drawings">
      <p className="muted">
        {autosaves?.length === 0 ? "Nothing yet. " : ""}Whatever you draw or change is kept here, in this browser alone.
        Use Save for a copy that lasts.
      </p>
      <ul className="cards">
        {autosaves?.map((autosave) => (
          <Recent
            key={autosave.id}
            autosave={autosave}
            onDelete={() => void deleteAutosave(autosave.id).then(refresh)}
          />
        ))}
      </ul>
    </Dialog>
  );
}

function Recent({ autosave, onDelete }: { autosave: Autosave; onDelete(): void }): ReactNode {
  const [confirming, setConfirming] = useState(false);
  const title = autosave.title || "Untitled drawing";
  const time = new Date(autosave.time).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" });

  function open(): void {
    showDialog();
    openAutosave(autosave);
  }

  return (
    <li>
      <button className="card" onClick={open}>
        <Thumbnail
          graph={autosave.states <= MAX_THUMBNAIL_STATES ? openDocument(autosave.text).graph?.document : undefined}
        />
        <span>
          <strong>{title}</strong>
          <span className="muted">{plural(autosave.states, "state")}</span>
          <span className="muted">{time}</span>
        </span>
      </button>
      {confirming ? (
        <button className="button danger" autoFocus onClick={onDelete} onBlur={() => setConfirming(false)}>
          Delete for good
        </button>
      ) : (
        <IconButton icon={Trash2} label={`Delete ${title}`} onClick={() => setConfirming(true)} />
      )}
    </li>
  );
}
