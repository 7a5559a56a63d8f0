import "./sat-lab.css";
import type { ReactNode } from "react";
import { LabFace } from "../lesson/LabFace.tsx";
import { InputPanel } from "./InputPanel.tsx";
import { LESSONS } from "./lessons.ts";
import { showLesson, useLab } from "./store.ts";

export default function SatLab(): ReactNode {
  return <LabFace lessons={LESSONS} lesson={useLab().lesson} onLesson={showLesson} side={<InputPanel />} />;
}
