import type { RefObject } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Size } from "#plots";
import { fontSize } from "../state/display.js";

/** The room inside an element, in px; none before it is drawn. */
export function useRoom(): [RefObject<HTMLDivElement | null>, Size] {
  const box = useRef<HTMLDivElement>(null);
  const [room, setRoom] = useState({ width: 0, height: 0 });
  useLayoutEffect(() => {
    const measure = (): void => {
      const { clientWidth: width = 0, clientHeight: height = 0 } = box.current ?? {};
      setRoom((old) => (old.width === width && old.height === height ? old : { width, height }));
    };
    const observer = new ResizeObserver(measure);
    if (box.current) observer.observe(box.current);
    measure();
    return () => {
      observer.disconnect();
    };
  }, []);
  return [box, room];
}

/** Lets an element grow but not shrink, so that changing words do not shake the plot beside it. */
export function useSteadyHeight(until: unknown): RefObject<HTMLDivElement | null> {
  const box = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const element = box.current;
    if (!element) return undefined;
    let width = 0;
    let frame = 0;
    const observer = new ResizeObserver(([entry]) => {
      const { width: now = 0, height = 0 } = entry?.contentRect ?? {};
      const least = width === 0 || now === width ? `${height}px` : "";
      width = now;
      frame = requestAnimationFrame(() => (element.style.minHeight = least));
    });
    observer.observe(element);
    return () => {
      observer.disconnect();
      cancelAnimationFrame(frame);
      element.style.minHeight = "";
    };
  }, [until]);
  return box;
}

const pen = document.createElement("canvas").getContext("2d");
const widths = new Map<string, number>();

/** In px, in the page's own font. */
export function textWidth(text: string, bold = false, size = fontSize.value): number {
  const key = `${String(bold)} ${text}`;
  if (pen && !widths.has(key)) {
    if (widths.size > 5000) widths.clear();
    pen.font = `${bold ? 700 : 400} 100px ${getComputedStyle(document.body).fontFamily}`;
    widths.set(key, pen.measureText(text).width / 100);
  }
  return Math.ceil((widths.get(key) ?? 0.65 * text.length) * size);
}
