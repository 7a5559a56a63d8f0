// A lab's state is a part of the document, and so is saved, shared and undone with it.
import { useMemo } from "react";
import * as v from "valibot";
import { type AttachmentName, attachmentOf, withAttachment } from "../../formats/attachments.ts";
import type { LabDocument } from "../../formats/document.ts";
import { storedFields } from "../../formats/stored.ts";
import { edit, editQuietly, useDocument } from "../state/document.ts";

type Change<State> = (lab: State) => Partial<State>;

export interface LabStore<State> {
  useLab: () => State;
  /** Sets some fields, as one step that can be undone. */
  editLab: (change: Change<State>) => void;
  editLabQuietly: (change: Change<State>) => void;
  /** A lesson's own stored choices, and a way to change some. Each entry must have a `v.fallback`. */
  useChoices: <Entries extends v.ObjectEntries>(
    lesson: string,
    schema: v.ObjectSchema<Entries, undefined>,
  ) => [v.InferOutput<typeof schema>, (some: Partial<v.InferOutput<typeof schema>>) => void];
}

export function labStore<State extends Record<string, unknown>>(
  name: AttachmentName,
  read: (stored: unknown) => State,
): LabStore<State> {
  function useLab(): State {
    const stored = useDocument(({ document }) => attachmentOf(document, name));
    return useMemo(() => read(stored), [stored]);
  }
  const applying = (change: (lab: State) => object) => (document: LabDocument) => {
    const lab = read(attachmentOf(document, name));
    return withAttachment(document, name, { ...lab, ...change(lab) });
  };
  return {
    useLab,
    editLab: (change) => edit(applying(change)),
    editLabQuietly: (change) => editQuietly(applying(change)),
    useChoices(lesson, schema) {
      const stored = useLab()[lesson];
      return [
        useMemo(() => v.parse(schema, storedFields(stored)), [schema, stored]),
        (some) => edit(applying((lab) => ({ [lesson]: { ...storedFields(lab[lesson]), ...some } }))),
      ];
    },
  };
}
