import "./bdd-lab.css";
import type { ReactNode } from "react";
import { LabFace } from "../lesson/LabFace.tsx";
import { FunctionList } from "./FunctionList.tsx";
import { LESSONS } from "./lessons.ts";
import { editLabQuietly, useLab } from "./store.ts";

export default function BddLab(): ReactNode {
  return (
    <LabFace
      lessons={LESSONS}
      lesson={useLab().lesson}
      onLesson={(lesson) => editLabQuietly(() => ({ lesson }))}
      side={<FunctionList />}
    />
  );
}
