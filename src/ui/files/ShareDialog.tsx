import { type ReactNode, useEffect, useState } from "react";
import { currentDocument, useIsExercise, useIsTimed } from "../state/document.ts";
import { showDialog } from "../state/notices.ts";
import { Dialog } from "../widgets/Dialog.tsx";
import { linkTo } from "./actions.ts";
import { copy, LONG_LINK, LONGEST_LINK } from "./sharing.ts";

const frameFor = (link: string): string =>
  `<iframe src="${link.replace("#", "?embed#")}" title="Kripke Lab" width="100%" height="560" allow="fullscreen"></iframe>`;

export function ShareDialog(): ReactNode {
  const [link, setLink] = useState("");
  const [copied, setCopied] = useState(false);
  const isExercise = useIsExercise();
  const forLecturers = !useIsTimed() && (
    <p>
      <button className="link" onClick={() => showDialog("exercise")}>
        {isExercise ? "For its author: revise this exercise…" : "Make an exercise…"}
      </button>
    </p>
  );
  useEffect(() => {
    void linkTo(currentDocument()).then(async (href) => {
      setLink(href);
      if (href.length > LONGEST_LINK) return;
      history.replaceState(null, "", href);
      setCopied(await copy(href));
    });
  }, []);

  if (link.length > LONGEST_LINK)
    return (
      <Dialog title="Share">This model is too large for a link. Use Save, and send the file.{forLecturers}</Dialog>
    );
  return (
    <Dialog title="Share">
      <p>
        The link holds{" "}
        {isExercise ? "the exercise, its answer, and your attempt so far" : "the whole model and its formulas"}. Nothing
        is uploaded, and later changes do not alter it.
      </p>
      <div className="bar">
        <input
          className="field grow"
          type="text"
          aria-label="Link"
          readOnly
          value={link}
          onFocus={({ target }) => target.select()}
        />
        <button className="button primary" onClick={() => void copy(link).then(setCopied)}>
          Copy
        </button>
      </div>
      <p className="muted" aria-live="polite">
        {copied ? "The link is on your clipboard." : "Select the link and copy it."}
        {link.length > LONG_LINK &&
          " It is long enough for some mail and chat programs to cut it; a saved file is safer."}
        {location.protocol === "file:" && " It leads to this file on this computer; for others, use Save."}
      </p>
      <details>
        <summary>Put it in a course page</summary>
        <textarea
          className="field embed-code"
          aria-label="HTML for a frame"
          readOnly
          rows={3}
          value={frameFor(link)}
          onFocus={({ target }) => target.select()}
        />
      </details>
      {forLecturers}
    </Dialog>
  );
}
