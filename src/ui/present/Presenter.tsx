import "./present.css";
import { lazy, type ReactNode, useEffect } from "react";
import { useIsProgram, useIsTimed } from "../state/document.ts";
import { selectSubject, setFocus, useFocus } from "../state/focus.ts";
import { stopPresenting, useFace } from "../state/mode.ts";
import type { Command } from "../widgets/commands.tsx";
import { stepPlayer } from "../widgets/Player.tsx";
import { Controls } from "./Controls.tsx";
import { SETTINGS, toggle, useSettings } from "./settings.ts";
import { Slide } from "./Slide.tsx";
import { useLecture } from "./useLecture.ts";

const TimedControls = lazy(() => import("../timed/TimedControls.tsx"));

/** The check is presented as a slide. Any other face stays as it is, and the keys drive its stepper. */
export default function Presenter({ ofCheck }: { ofCheck: boolean }): ReactNode {
  const [face, isTimed] = [useFace(), useIsTimed()];
  useEffect(() => {
    // The browser takes Escape for itself in full screen.
    const onChange = () => document.fullscreenElement || stopPresenting();
    document.addEventListener("fullscreenchange", onChange);
    return () => {
      document.removeEventListener("fullscreenchange", onChange);
      selectSubject(0);
    };
  }, []);
  if (isTimed && face === "check") return <TimedControls />;
  return ofCheck ? <CheckPresenter /> : <Controls onMove={stepPlayer} />;
}

function CheckPresenter(): ReactNode {
  const [lecture, settings, isProgram] = [useLecture(), useSettings(), useIsProgram()];
  const { position, goToNode, changeFormula } = lecture;
  const view = useFocus((focus) => focus.programView);
  const switchView = () => setFocus({ programView: view === "text" ? "graph" : "text" });
  const commands: Command[] = [
    { label: "Next subformula", keys: ["N"], run: () => goToNode(position.node + 1) },
    { label: "Previous subformula", keys: ["P"], run: () => goToNode(position.node - 1) },
    { label: "Start this formula again", keys: ["Home"], run: () => goToNode(0) },
    { label: "Next formula", keys: ["]"], run: () => changeFormula(1) },
    { label: "Previous formula", keys: ["["], run: () => changeFormula(-1) },
    ...SETTINGS.map(([setting, label, key]) => ({
      label: `${label}, on or off`,
      keys: [key],
      run: () => toggle(setting),
    })),
    ...(isProgram ? [{ label: "Program or graph", keys: ["G"], run: switchView }] : []),
  ];
  const options = (
    <>
      {SETTINGS.map(([setting, label]) => (
        <button key={setting} className="quiet" aria-pressed={settings[setting]} onClick={() => toggle(setting)}>
          {label}
        </button>
      ))}
      {isProgram && (
        <button className="quiet" aria-pressed={view === "graph"} onClick={switchView}>
          Graph
        </button>
      )}
    </>
  );
  return (
    <>
      <main>
        <Slide lecture={lecture} />
      </main>
      <Controls onMove={lecture.move} commands={commands} options={options} />
    </>
  );
}
