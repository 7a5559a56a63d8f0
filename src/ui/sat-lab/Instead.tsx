import type { ReactNode } from "react";
import type { Offer } from "../../engine/sat-lab/refusal.ts";
import { ExampleButton } from "./ExampleMenu.tsx";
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

interface Props {
  offer?: Offer;
  /** The id of one that the lesson can show. */
  example?: string;
  children: ReactNode;
}

/** Says why there is nothing to step through, and offers another lesson or input. What would explode says its size. */
export function Instead({ offer, example, children }: Props): ReactNode {
  return (
    <div className="sat-instead">
      <p role="status">{children}</p>
      <div>
        {offer && <OfferButton offer={offer} />}
        {example && <ExampleButton id={example} />}
      </div>
    </div>
  );
}
