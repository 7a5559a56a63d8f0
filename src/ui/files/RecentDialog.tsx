import { Trash2 } from "lucide-react";
import { type ReactNode, useEffect, useMemo, useState } from "react";
import { openDocument, type Opened } from "../../formats/open.ts";
import { plural } from "../../logic/wording.ts";
import { kindName } from "../state/document.ts";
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
    <Dialog title="Recent work">
      <p className="muted">
        {autosaves?.length === 0 ? "Nothing yet. " : ""}Whatever you draw, write or change is kept here, in this browser
        alone. Use Save for a copy that lasts.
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
  const { graph, smv, timed } = useMemo(
    () => (autosave.states <= MAX_THUMBNAIL_STATES ? openDocument(autosave.text) : ({} as Partial<Opened>)),
    [autosave],
  );
  const model = (smv ?? timed ?? graph)?.document;
  const title = autosave.title || `Untitled ${model ? kindName(model) : "drawing"}`;
  const time = new Date(autosave.time).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" });

  function open(): void {
    showDialog();
    void openAutosave(autosave);
  }

  return (
    <li>
      <button className="card" onClick={open}>
        <Thumbnail model={model} />
        <span>
          <strong>{title}</strong>
          <span className="muted">
            {smv
              ? plural(smv.document.program.trimEnd().split("\n").length, "line")
              : timed
                ? plural(timed.document.templates.length, "template")
                : plural(autosave.states, "state")}
          </span>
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
