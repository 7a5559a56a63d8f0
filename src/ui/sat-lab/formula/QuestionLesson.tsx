import type { ReactNode } from "react";
import { outcomeOf } from "../../../formats/sat-lab/outcome.ts";
import { Lesson, Remark } from "../../lesson/Lesson.tsx";
import { Subject } from "../notation.tsx";
import { useSatAnswer } from "../useSatAnswer.tsx";

export default function QuestionLesson(): ReactNode {
  const { answer, instead } = useSatAnswer("question", {});
  return (
    <Lesson
      title={<Subject>Answer</Subject>}
      footer={answer && <Remark>{outcomeOf(answer.question, answer.model !== undefined)}</Remark>}
    >
      {!answer && instead}
    </Lesson>
  );
}
