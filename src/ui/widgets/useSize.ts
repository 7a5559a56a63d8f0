import { type RefObject, useLayoutEffect, useState } from "react";

export interface Size {
  width: number;
  height: number;
}

/** An element's outer size, which its own scroll bars do not change. */
export function useSize(element: RefObject<HTMLElement | null>): Size {
  const [size, setSize] = useState({ width: 400, height: 400 });
  useLayoutEffect(() => {
    const target = element.current!;
    const measure = () => setSize({ width: target.offsetWidth, height: target.offsetHeight });
    const observer = new ResizeObserver(measure);
    observer.observe(target, { box: "border-box" });
    measure();
    return () => observer.disconnect();
  }, [element]);
  return size;
}
