import type { ReactNode } from "react";
import type { Offer } from "../../engine/sat-lab/refusal.ts";
import { editInput, showLesson } from "./store.ts";
import { CONVERSION_TITLES, LESSON_TITLES, type LessonId } from "./titles.ts";

export function OfferButton({ offer }: { offer: Offer }): ReactNode {
  return "lesson" in offer ? (
    <button className="sat-offer" onClick={() => showLesson(offer.lesson)}>
      Go to {LESSON_TITLES[offer.lesson as LessonId]}
    </button>
  ) : (
    <button className="sat-offer" onClick={() => editInput(offer)}>
      Use {CONVERSION_TITLES[offer.conversion]}
    </button>
  );
}

/** Says what would explode, with its size, and offers what will not. */
export function TooLarge({ offer, children }: { offer?: Offer; children: ReactNode }): ReactNode {
  return (
    <div className="sat-too-large">
      <p role="status">{children}</p>
      {offer && <OfferButton offer={offer} />}
    </div>
  );
}
