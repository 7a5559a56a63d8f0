import { ExternalLink } from "lucide-react";
import type { ReactNode } from "react";
import { cleanName } from "../../formats/text.ts";
import { FILE_INPUT_ID, linkTo, openFile } from "../files/actions.ts";
import { ICON } from "../host/site.ts";
import { currentDocument, edit, kindName, useDocument, useIsExercise } from "../state/document.ts";
import { type Face, IS_EMBEDDED, showFace, useFace } from "../state/mode.ts";
import { CommandButton } from "../widgets/commands.tsx";
import { CommitField } from "../widgets/CommitField.tsx";
import { IconButton } from "../widgets/IconButton.tsx";
import { APP_COMMANDS } from "./commands.ts";

const CAPTIONED = ["new", "examples", "open", "recent", "save", "share", "export", "present"] as const;

/** A frame keeps nothing, so its way out takes the document along as it is now. */
function EmbeddedHeader({ title }: { title?: string }): ReactNode {
  const open = () => void linkTo(currentDocument()).then((link) => window.open(link, "_blank", "noopener"));
  return (
    <header className="header">
      <img src={ICON} alt="" width={20} height={20} />
      <h1 className="ellipsis grow">{title ?? "Kripke Lab"}</h1>
      <CommandButton command={APP_COMMANDS.present} context={undefined} />
      <IconButton icon={ExternalLink} label="Open in Kripke Lab" captioned onClick={open} />
    </header>
  );
}

const FACES: [Face, string][] = [
  ["check", "Check"],
  ["bdd-lab", "BDD lab"],
  ["sat-lab", "SAT lab"],
];

function Faces(): ReactNode {
  const shown = useFace();
  if (useIsExercise()) return null;
  return (
    <div className="segmented" role="tablist" aria-label="View">
      {FACES.map(([face, name]) => (
        <button key={face} role="tab" aria-selected={face === shown} onClick={() => showFace(face)}>
          {name}
        </button>
      ))}
    </div>
  );
}

export function Header(): ReactNode {
  const title = useDocument((store) => store.document.title);
  const kind = useDocument((store) => kindName(store.document));
  if (IS_EMBEDDED) return <EmbeddedHeader title={title} />;
  return (
    <header className="header">
      <img src={ICON} alt="" width={26} height={26} />
      <h1>Kripke Lab</h1>
      <Faces />
      <CommitField
        label="Title"
        placeholder={`Untitled ${kind}`}
        value={title ?? ""}
        onCommit={(text) => void edit((document) => ({ ...document, title: cleanName(text) || undefined }))}
      />
      {CAPTIONED.map((name) => (
        <CommandButton key={name} command={APP_COMMANDS[name]} context={undefined} captioned />
      ))}
      <input
        id={FILE_INPUT_ID}
        type="file"
        className="visually-hidden"
        aria-label="Open file"
        tabIndex={-1}
        onChange={({ target }) => {
          if (target.files?.[0]) void openFile(target.files[0]);
          target.value = "";
        }}
      />
      <CommandButton command={APP_COMMANDS.theme} context={undefined} />
      <CommandButton command={APP_COMMANDS.help} context={undefined} />
    </header>
  );
}
